import { partsOf } from "../shape/share.js";
import type { Shape } from "../shape/types.js";

/** Dicts and their unions always have a name. Other shapes are spelled out where they are used. */
export function isAlwaysNamed(shape: Shape): boolean {
  return shape.kind === "dict" || shape.kind === "variants";
}

/** Whether a shape contains itself, by a way that passes only through shapes that are `open`. */
export function containsItself(
  shape: Shape,
  open: (shape: Shape) => boolean = () => true,
): boolean {
  const reached = new Set(partsOf(shape));
  for (const each of reached) {
    if (each === shape) return true;
    if (open(each)) for (const child of partsOf(each)) reached.add(child);
  }
  return false;
}
