import type { Shape } from "../shape/types.js";

export function childShapes(shape: Shape): readonly Shape[] {
  switch (shape.kind) {
    case "array":
    case "set":
      return [shape.item];
    case "map":
      return [shape.value];
    case "dict":
      return shape.fields.map((field) => field.shape);
    case "variants":
      return shape.variants.map((variant) => variant.shape);
    case "union":
      return shape.members;
    default:
      return [];
  }
}

/** Dicts and their unions always have a name. Other shapes are spelled out where they are used. */
export function isAlwaysNamed(shape: Shape): boolean {
  return shape.kind === "dict" || shape.kind === "variants";
}

/** Whether a shape contains itself, by a way that passes only through shapes that are `open`. */
export function containsItself(
  shape: Shape,
  open: (shape: Shape) => boolean = () => true,
): boolean {
  const reached = new Set(childShapes(shape));
  for (const each of reached) {
    if (each === shape) return true;
    if (open(each)) for (const child of childShapes(each)) reached.add(child);
  }
  return false;
}
