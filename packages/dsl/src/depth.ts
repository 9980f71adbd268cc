import { PlistError } from "./error.js";
import type { PathStep } from "./path.js";

/** Twice what Apple's readers take, and well inside every engine's call stack. */
export const MAX_NESTING = 1024;

/** Every recursive walk calls this on entering a container, so that none overflows the stack. */
export function checkNesting(depth: number, path?: readonly PathStep[]): void {
  if (depth < MAX_NESTING) return;
  throw new PlistError("limit", `the tree's depth is more than ${MAX_NESTING} levels`, {
    path: path?.slice(0, depth),
  });
}
