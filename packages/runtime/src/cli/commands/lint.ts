import { formatPath, PlistError } from "@plistkit/dsl";
import { lint, type Problem } from "../../lint/lint.js";
import { report } from "../../node/command.js";
import type { Arguments } from "../arguments.js";
import { nameOf, refuseStdinTwice, withInput } from "../input.js";
import { send } from "../output.js";

function lineOf(file: string, { code, message, line, column, path }: Problem): string {
  const position = [file, line, column].filter((part) => part !== undefined).join(":");
  // A binary file has no lines, so there the path is the only pointer.
  const place = line === undefined && path?.length ? ` (at ${formatPath(path)})` : "";
  return `${position}: ${message}${place} [${code}]\n`;
}

/** Whether the file is clean. */
function check(file: string): boolean {
  try {
    const problems = withInput(file, ({ bytes }) => lint(bytes));
    send("-", problems.map((problem) => lineOf(nameOf(file), problem)).join(""));
    return problems.length === 0;
  } catch (error) {
    if (!(error instanceof PlistError)) throw error;
    report("plistkit", error);
    return false;
  }
}

export function run({ operands }: Arguments): number {
  refuseStdinTwice(operands);
  return operands.map(check).every(Boolean) ? 0 : 1;
}
