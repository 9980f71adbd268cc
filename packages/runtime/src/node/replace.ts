import { constants, type Stats } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { codeOf, ioError } from "./io-error.js";
import { call, type Steps } from "./steps.js";

export type FileContent = readonly [path: string, content: string | Uint8Array];

/** Waiting for the disk keeps a power cut from emptying a file, but takes too long in a batch. */
const MOST_FLUSHES = 32;

interface Staged {
  readonly path: string;
  readonly target: string;
  readonly temporary: string;
}

function* unlessMissing<T>(steps: Steps<T>, ...otherCodes: string[]): Steps<T | undefined> {
  try {
    return yield* steps;
  } catch (error) {
    if (["ENOENT", ...otherCodes].includes(codeOf(error) ?? "")) return undefined;
    throw error;
  }
}

/** Where a link leads, also one whose file is not there yet. */
function* followLinks(path: string): Steps<string> {
  const link = yield* unlessMissing(call("readlink", path), "EINVAL");
  if (link === undefined) return path;
  return yield* followLinks(resolve(yield* call("realpath", dirname(path)), link));
}

function* writeBeside(
  temporary: string,
  content: FileContent[1],
  old: Stats | undefined,
  flush: boolean,
): Steps<void> {
  // Until it has the old file's mode, only its owner may read it: profiles hold passwords.
  yield* call("writeFile", temporary, content, {
    flag: "wx",
    mode: old ? 0o600 : 0o666,
    flush,
  });
  if (!old) return;
  yield* unlessMissing(call("chown", temporary, old.uid, old.gid), "EPERM", "EINVAL", "ENOTSUP");
  yield* call("chmod", temporary, old.mode & 0o7777);
}

/**
 * Replaces files, each atomically. All are written beside their targets before any is renamed,
 * so a failure in writing leaves every old file whole.
 */
export function* replaceAll(files: Iterable<FileContent>, makeFolders: boolean): Steps<void> {
  const staged: Staged[] = [];
  const newFolders: string[] = [];
  const tag = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  let current = "";
  try {
    for (const [path, content] of files) {
      current = path;
      const old = yield* unlessMissing(call("stat", path));
      if (old && !old.isFile()) {
        // A device or a pipe cannot be replaced; a folder fails here.
        yield* call("writeFile", path, content);
        continue;
      }
      const target = yield* followLinks(path);
      if (old) yield* call("access", target, constants.W_OK);
      const made =
        !old && makeFolders && (yield* call("mkdir", dirname(target), { recursive: true }));
      if (made) newFolders.push(made);
      const temporary = join(dirname(target), `.plistkit-${tag}-${staged.length}.tmp`);
      staged.push({ path, target, temporary });
      yield* writeBeside(
        temporary,
        content,
        old,
        old !== undefined && staged.length <= MOST_FLUSHES,
      );
    }
    newFolders.length = 0;
    for (const { path, target, temporary } of staged) {
      current = path;
      yield* call("rename", temporary, target);
    }
  } catch (error) {
    for (const { temporary } of staged) {
      yield* unlessMissing(call("rm", temporary, {}), "ENOTDIR", "ENAMETOOLONG", "EACCES");
    }
    for (const folder of newFolders) yield* call("rm", folder, { recursive: true, force: true });
    throw ioError("write", current, error);
  }
}
