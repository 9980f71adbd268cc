// Shapes written out, so that these tests do not depend on what inference makes of a sample.
export const string = { kind: "string" };
export const integer = { kind: "integer", big: false };
export const real = { kind: "real" };
export const boolean = { kind: "boolean" };
export const array = (item) => ({ kind: "array", item });
export const map = (value) => ({ kind: "map", value });
export const union = (...members) => ({ kind: "union", members });

/** From an object or from pairs. A key that ends in "?" is optional. */
export function dict(members) {
  const pairs = Array.isArray(members) ? members : Object.entries(members);
  const fields = pairs.map(([key, shape]) => ({
    key: key.replace(/\?$/, ""),
    shape,
    optional: key.endsWith("?"),
  }));
  return { kind: "dict", fields };
}

export function variants(tagKey, membersByTag) {
  const all = Object.entries(membersByTag).map(([tag, members]) => ({
    tag,
    shape: dict({ [tagKey]: { kind: "string", values: [tag] }, ...members }),
  }));
  return { kind: "variants", tagKey, variants: all };
}

export function recursive(define) {
  const self = {};
  return Object.assign(self, define(self));
}
