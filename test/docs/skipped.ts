// Commands that install, test or serve cannot run inside a test. What they name must still exist.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../support/folders.js";

const INSTALLS = /^(git clone|npm (ci|install|i|pack|rm|uninstall))\b/;
const SCRIPT = /^npm (?:run (\S+)|(test|start)\b)/;
const FOLDER_FLAG = / (?:-w|--workspace|--prefix)[ =](\S+)/;

export function checkSkipped(script: string): void {
  const commands = script
    .replaceAll("\\\n", " ")
    .replace(/(^|\s)#.*/g, "")
    .split(/&&|\n/)
    .map((command) => command.trim().replace(/^(\w+=\S* )+/, ""))
    .filter(Boolean);
  let folder = ROOT;
  for (const command of commands) {
    const name = SCRIPT.exec(command)?.slice(1).find(Boolean);
    if (name) {
      const manifest = join(folder, FOLDER_FLAG.exec(command)?.[1] ?? "", "package.json");
      expect(Object.keys(JSON.parse(readFileSync(manifest, "utf8")).scripts)).toContain(name);
    } else if (command.startsWith("cd ")) {
      folder = command === "cd plistkit" ? ROOT : join(folder, command.slice("cd ".length));
    } else if (!INSTALLS.test(command)) {
      throw new Error(`"${command}" can be run: move it to a block that is not skipped`);
    }
  }
}
