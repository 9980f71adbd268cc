import { getSystemErrorMap } from "node:util";
import { PlistError } from "@plistkit/dsl";

/** Turns the system's error into ours, which names the file as the caller did. */
export function ioError(action: "read" | "write", file: string, cause: unknown): PlistError {
  if (cause instanceof PlistError) return cause;
  const { errno, message } = cause as NodeJS.ErrnoException;
  const reason = (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || message;
  return new PlistError("io", `cannot ${action} the file: ${reason}`, { file, cause });
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
