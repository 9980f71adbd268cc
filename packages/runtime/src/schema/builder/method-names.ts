// The generator declares the methods that the runtime makes, so both call this. Modules that are
// already generated rely on its results: they must never change.

const RESERVED = new Set([
  ...["build", "set", "then", "toPlist", "constructor", "hasOwnProperty", "isPrototypeOf"],
  ...["propertyIsEnumerable", "toLocaleString", "toString", "valueOf"],
]);

// A plural acronym ("URLs"), an acronym before a word ("CF" in "CFBundle"), a word, or the rest.
const WORD =
  /\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?=\p{Lu}\p{Ll})|\p{Lu}*[\p{Ll}\p{Lt}\p{Lm}\p{Lo}\p{M}]+|\p{Lu}+|\p{Nd}+/gu;

/** "Line Width" gives "lineWidth", and "CFBundleURLTypes" gives "cfBundleUrlTypes". */
export function camelCase(text: string): string {
  const words = (text.match(WORD) ?? []).map((word) => word.toLowerCase());
  return words
    .map((word, at) => (at ? word.replace(/^./u, (c) => c.toUpperCase()) : word))
    .join("");
}

/** A property's method, or the reason why it has none and needs `.set`. */
export interface MethodName {
  readonly name: string;
  readonly problem?: "unusable" | "reserved" | "shared";
}

/** Where properties share a name, it goes to the one that is spelled so, or else to none. */
export function methodNames(properties: readonly string[]): MethodName[] {
  const names = properties.map((each) =>
    /^[a-z][a-zA-Z0-9]*$/.test(each) ? each : camelCase(each),
  );
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return names.map((name, at) => {
    if (!/^\p{L}/u.test(name)) return { name, problem: "unusable" };
    if (RESERVED.has(name)) return { name, problem: "reserved" };
    return uses.get(name)! > 1 && name !== properties[at] ? { name, problem: "shared" } : { name };
  });
}
