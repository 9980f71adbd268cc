// Random trees for property tests. seed.ts fixes the seed.
import { boolean, data, date, integer, real, string, uid, type PlistNode } from "@plistkit/dsl";
import { arrayNode, dictEntry, dictNode, NULL_NODE, setNode } from "@plistkit/dsl/internal";
import fc from "fast-check";

/** What a random tree may hold. Start from one of `HOLDS` and override. */
export interface TreeOptions {
  /** Dicts and arrays are always there. */
  readonly kinds: readonly Exclude<PlistNode["kind"], "dict" | "array">[];
  /** Characters that XML 1.0 forbids, and CR. */
  readonly controls: boolean;
  readonly negativeZero: boolean;
  /** NaN and the infinities. */
  readonly nonFinite: boolean;
  /** Integers past 2^53. */
  readonly bigIntegers: boolean;
  /** Fractions of a second. */
  readonly fractions: boolean;
  /** Replaces the usual keys; a few fixed ones make two trees overlap. */
  readonly keys?: fc.Arbitrary<string>;
}

const COMMON = ["string", "integer", "real", "boolean", "date", "data"] as const;

const binary: TreeOptions = {
  kinds: [...COMMON, "uid", "set", "null"],
  controls: true,
  negativeZero: true,
  nonFinite: true,
  bigIntegers: true,
  fractions: true,
};
const xml = {
  ...binary,
  kinds: [...COMMON, "uid"],
  negativeZero: false,
  fractions: false,
} as const;

/** What each format holds exactly. `plistlib` is what it both reads and writes, in either format. */
export const HOLDS = {
  binary,
  xml,
  plistlib: { ...xml, kinds: COMMON, controls: false },
  gnustep: { ...xml, kinds: COMMON },
  openstep: { ...xml, kinds: ["string", "data"] },
  json: { ...xml, kinds: ["string", "integer", "real", "boolean", "null"], nonFinite: false },
} satisfies Record<string, TreeOptions>;

const MARKUP = [..."<>&\"'\\/*;=,(){}$# \t\n", "]]>", "--", "//", "/*", "&amp;"];
const WIDE = ["é", "ÿ", "\u0080", "\u00a0", "東", "\u2028", "\ufeff", "😀"];
const CONTROLS = ["\r", "\r\n", "\0", "\u0001", "\u001b", "\uffff"];
const AWKWARD_KEYS = ["", "__proto__", "constructor", "toPlist", "kind", "10", "2", "a/b", "*"];

export function texts({ controls }: Pick<TreeOptions, "controls"> = binary): fc.Arbitrary<string> {
  const awkward = fc.constantFrom(...MARKUP, ...WIDE, ...(controls ? CONTROLS : []));
  const unit = fc.oneof(fc.constantFrom(..."abcXYZ019"), awkward);
  return fc.oneof(
    fc.string(),
    fc.string({ unit }),
    fc.string({ unit, maxLength: 40, size: "max" }),
  );
}

function integers({ bigIntegers }: TreeOptions): fc.Arbitrary<number | bigint> {
  const widths = bigIntegers ? [7n, 8n, 16n, 31n, 32n, 53n, 63n] : [7n, 8n, 16n, 31n, 32n];
  const edges = widths.flatMap((bits) => [2n ** bits - 1n, 2n ** bits, -(2n ** bits)]);
  const widest = bigIntegers ? fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n) : fc.maxSafeInteger();
  return fc.oneof(
    fc.integer({ min: -3, max: 20 }),
    fc.integer(),
    fc.constantFrom(...edges),
    widest,
  );
}

function reals({ negativeZero, nonFinite }: TreeOptions): fc.Arbitrary<number> {
  const special = fc.constantFrom(-0, NaN, Infinity, -Infinity, 0.1);
  return fc
    .oneof(fc.double(), fc.float(), fc.integer({ min: -3, max: 20 }), special)
    .filter(
      (value) => (nonFinite || Number.isFinite(value)) && (negativeZero || !Object.is(value, -0)),
    );
}

// The years 1 to 9999, which every implementation holds.
const SECONDS = { min: -63_113_904_000, max: 252_423_993_599 };

function instants({ fractions }: TreeOptions): fc.Arbitrary<number> {
  const whole = fc.oneof(fc.integer(SECONDS), fc.integer());
  if (!fractions) return whole;
  const fraction = fc.nat(999_999).map((micros) => micros / 1e6);
  return fc.oneof(
    whole,
    fc.tuple(whole, fraction).map(([seconds, part]) => seconds + part),
  );
}

export function scalars(options: TreeOptions = binary): fc.Arbitrary<PlistNode> {
  const byKind: Partial<Record<string, fc.Arbitrary<PlistNode>>> = {
    string: texts(options).map(string),
    integer: integers(options).map(integer),
    real: reals(options).map(real),
    boolean: fc.boolean().map(boolean),
    date: instants(options).map((seconds) => date({ seconds })),
    data: fc.oneof(fc.uint8Array(), fc.uint8Array({ maxLength: 150, size: "max" })).map(data),
    uid: fc.oneof(fc.nat(300), fc.nat(2 ** 32 - 1)).map(uid),
    null: fc.constant(NULL_NODE),
  };
  return fc.oneof(...options.kinds.flatMap((kind) => byKind[kind] ?? []));
}

function containers(options: TreeOptions, member: fc.Arbitrary<PlistNode>) {
  const key = options.keys ?? fc.oneof(texts(options), fc.constantFrom(...AWKWARD_KEYS));
  const dict = fc
    .uniqueArray(fc.tuple(key, member), { selector: ([name]) => name, maxLength: 5 })
    .map((pairs) => dictNode(pairs.map(([name, value]) => dictEntry(name, value))));
  const items = fc.array(member, { maxLength: 5 });
  const set = options.kinds.includes("set") ? [items.map((list) => setNode([...list]))] : [];
  return { dict, others: [items.map((list) => arrayNode([...list])), ...set] };
}

/** Trees with any kind of root, up to `depth` containers deep. */
export function trees(options: TreeOptions = binary, depth = 3): fc.Arbitrary<PlistNode> {
  if (depth === 0) return scalars(options);
  const { dict, others } = containers(options, trees(options, depth - 1));
  const scalar = { arbitrary: scalars(options), weight: depth < 3 ? 4 : 1 };
  return fc.oneof(scalar, { arbitrary: dict, weight: 2 }, ...others);
}

/** Trees whose root is a dict. */
export function dictTrees(options: TreeOptions = binary, depth = 3) {
  return containers(options, trees(options, depth - 1)).dict;
}
