// libplist's command as a second opinion.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { run } from "./commands.js";
import { tempFolder } from "./folders.js";
import { describeWhen } from "./skip.js";

export const hasPlistutil = spawnSync("plistutil", ["--version"]).status === 0;

/** `describe`, or one skipped test that says why when there is no plistutil. */
export const describePlistutil = describeWhen(hasPlistutil, "plistutil is not installed");

/** What plistutil makes of each file, or its error. */
export function plistutilConvert(
  files: readonly (string | Uint8Array)[],
  format: "xml" | "binary",
): (Uint8Array | Error)[] {
  // Some versions read standard input as text, so they get files.
  const folder = tempFolder(Object.fromEntries(files.entries()));
  return files.map((_, index) => {
    const args = ["-i", join(folder, String(index)), "-f", format === "xml" ? "xml" : "bin"];
    const { status, stdout, stderr, bytes } = run("plistutil", args);
    // Some versions exit with 0 after a failure.
    const converted = status === 0 && /^(<\?xml|bplist)/.test(stdout);
    return converted ? bytes : new Error(stderr + stdout);
  });
}
