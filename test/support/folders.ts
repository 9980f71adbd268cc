import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { inject } from "vitest";

/** The root of the repository. */
export const ROOT = resolve(import.meta.dirname, "../..");

/** Contents by relative path. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

/** A new folder outside the repository, removed when the test run ends. */
export function tempFolder(files: Files = {}): string {
  const folder = mkdtempSync(join(inject("scratch"), "t-"));
  writeFiles(folder, files);
  return folder;
}

/** A temporary ES module project that can import `@plistkit/*` and the repository's tools. */
export function tempProject(files: Files = {}): string {
  const folder = tempFolder({ "package.json": '{ "type": "module" }\n', ...files });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}
