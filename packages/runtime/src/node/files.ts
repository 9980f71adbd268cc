import { fileURLToPath } from "node:url";
import { PlistError, type PlistInput, type PlistValue } from "@plistkit/dsl";
import { inFile } from "@plistkit/dsl/internal";
import type { ParseOptions, SerializeOptions } from "../options.js";
import { parse } from "../parse.js";
import { describeLimit, readingOptionsFor, readSettings } from "../reading/settings.js";
import { serializeToBytes } from "../serialize.js";
import { ioError } from "./io-error.js";
import { replaceAll } from "./replace.js";
import { call, run, runSync, type Steps } from "./steps.js";

export function nameOf(path: string | URL): string {
  return typeof path === "string" ? path : fileURLToPath(path);
}

export function* readBytes(file: string, options?: ParseOptions): Steps<Uint8Array> {
  const settings = readSettings(options);
  try {
    if ((yield* call("stat", file)).size <= settings.maxBytes) return yield* call("readFile", file);
  } catch (error) {
    throw ioError("read", file, error);
  }
  throw new PlistError("limit", describeLimit("maxBytes", settings), { file });
}

function* read(path: string | URL, options?: ParseOptions): Steps<PlistValue> {
  const file = nameOf(path);
  const bytes = yield* readBytes(file, options);
  return inFile(file, () => parse(bytes, readingOptionsFor(file, options)));
}

function* write(path: string | URL, input: PlistInput, options?: SerializeOptions): Steps<void> {
  const file = nameOf(path);
  yield* replaceAll([[file, inFile(file, () => serializeToBytes(input, options))]], false);
}

/** Reads a plist file of any format as plain values. Errors name the file. */
export function readPlistFile(path: string | URL, options?: ParseOptions): Promise<PlistValue> {
  return run(read(path, options));
}

/** The blocking twin of `readPlistFile`. */
export function readPlistFileSync(path: string | URL, options?: ParseOptions): PlistValue {
  return runSync(read(path, options));
}

/**
 * Writes a plist file, as XML by default. An existing file is replaced atomically and keeps its
 * mode; a symbolic link is followed; a failure leaves the old file whole.
 */
export function writePlistFile(
  path: string | URL,
  input: PlistInput,
  options?: SerializeOptions,
): Promise<void> {
  return run(write(path, input, options));
}

/** The blocking twin of `writePlistFile`. */
export function writePlistFileSync(
  path: string | URL,
  input: PlistInput,
  options?: SerializeOptions,
): void {
  runSync(write(path, input, options));
}
