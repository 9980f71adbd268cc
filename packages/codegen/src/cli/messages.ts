import { report } from "@plistkit/runtime/internal/node";

export const COMMAND = "plist-codegen";

export function warn(message: string): void {
  report(COMMAND, message, "warning");
}

/** Neither an error nor a warning. It goes to standard error, like them. */
export function note(message: string): void {
  process.stderr.write(`${COMMAND}: ${message}\n`);
}
