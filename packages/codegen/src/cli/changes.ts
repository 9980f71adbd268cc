import { existsSync, fstatSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { watch, type FSWatcher } from "chokidar";
import { warn } from "./messages.js";

/** A save is often several events, of which chokidar drops any within 50 ms of the first. */
const SETTLE_MS = 100;
const HIDDEN_OR_INSTALLED = /(?:^|[\\/])(?:\.|node_modules(?:$|[\\/]))/;

function nearestFolderAbove(path: string): string {
  const folder = dirname(path);
  return existsSync(folder) || folder === path ? folder : nearestFolderAbove(folder);
}

/** Whether the command's own messages go to this file, so that reacting to it would never end. */
function isOwnLog(path: string): boolean {
  try {
    const { dev, ino } = statSync(path);
    return [1, 2].some((stream) => fstatSync(stream).ino === ino && fstatSync(stream).dev === dev);
  } catch {
    return false;
  }
}

/** Tells when any of a growing set of files and folders changes. */
export class Changes {
  readonly #inputs = new Set<string>();
  #ignored = new Set<string>();
  #watcher: FSWatcher | undefined;
  #isPending = false;
  #wake = (): void => {};

  /** Resolves once a change to any of `paths` would be noticed. */
  async watch(paths: readonly string[]): Promise<void> {
    const known = this.#inputs.size;
    for (const path of paths) this.#inputs.add(resolve(path));
    if (this.#inputs.size === known) return;

    // From above, an input is noticed also when it is replaced, or does not exist yet.
    const watcher = watch([...new Set([...this.#inputs].map(nearestFolderAbove))], {
      ignoreInitial: true,
      ignored: (path) => !this.#concerns(resolve(path)),
    });
    watcher.on("error", (error) => warn(String(error)));
    watcher.on("all", (_event, path) => {
      if (this.#ignored.has(resolve(path)) || isOwnLog(path)) return;
      this.#isPending = true;
      this.#wake();
    });
    await new Promise<void>((ready) => watcher.once("ready", ready));
    await this.#watcher?.close();
    this.#watcher = watcher;
  }

  ignore(paths: readonly string[]): void {
    this.#ignored = new Set(paths.map((path) => resolve(path)));
  }

  /** Resolves after the next change, or soon if there was one since the last call. */
  async next(): Promise<void> {
    if (!this.#isPending) await new Promise<void>((wake) => (this.#wake = wake));
    await sleep(SETTLE_MS);
    this.#isPending = false;
  }

  /** Whether `path` is an input, lies on the way to one, or lies in one. */
  #concerns(path: string): boolean {
    const here = join(path, sep);
    return [...this.#inputs].some((input) => {
      const there = join(input, sep);
      if (there.startsWith(here)) return true;
      return here.startsWith(there) && !HIDDEN_OR_INSTALLED.test(here.slice(there.length));
    });
  }
}
