/** Registered, so that two copies of this package know each other's nodes. */
export const NODE: unique symbol = Symbol.for("plistkit.node");

interface Branded<Kind extends string> {
  readonly [NODE]: true;
  readonly kind: Kind;
}

/** A `Uint8Array` without the members that change it. */
export interface ReadonlyBytes extends Omit<
  Uint8Array,
  "copyWithin" | "fill" | "reverse" | "set" | "sort" | number
> {
  readonly [index: number]: number;
}

/** A key of a dict, its value, and the comment that stands before it. */
export interface DictEntry {
  readonly key: string;
  readonly value: PlistNode;
  readonly comment?: string;
}

/** A dictionary, in the order of its keys. */
export interface DictNode extends Branded<"dict"> {
  readonly entries: readonly DictEntry[];
}

/** An ordered list. */
export interface ArrayNode extends Branded<"array"> {
  readonly items: readonly PlistNode[];
}

/** An unordered collection. Only binary plists hold one. */
export interface SetNode extends Branded<"set"> {
  readonly items: readonly PlistNode[];
}

/** Text. */
export interface StringNode extends Branded<"string"> {
  readonly value: string;
}

/** True or false. */
export interface BooleanNode extends Branded<"boolean"> {
  readonly value: boolean;
}

/** A whole number from -2^63 to 2^64-1: a `bigint` only where a `number` would not be exact. */
export interface IntegerNode extends Branded<"integer"> {
  readonly value: number | bigint;
}

/** A floating-point number, whole or not. */
export interface RealNode extends Branded<"real"> {
  readonly value: number;
}

/** An instant, in seconds since 2001-01-01T00:00:00Z. */
export interface DateNode extends Branded<"date"> {
  readonly seconds: number;
}

/** Bytes. They cannot be frozen, so they are read-only by type. */
export interface DataNode extends Branded<"data"> {
  readonly value: ReadonlyBytes;
}

/** A reference into the object table of a keyed archive. */
export interface UidNode extends Branded<"uid"> {
  readonly value: number;
}

/** No value. Only binary plists and JSON hold one. */
export type NullNode = Branded<"null">;

/** A frozen plist value of any kind. */
export type PlistNode =
  | DictNode
  | ArrayNode
  | SetNode
  | StringNode
  | BooleanNode
  | IntegerNode
  | RealNode
  | DateNode
  | DataNode
  | UidNode
  | NullNode;

export type NodeKind = PlistNode["kind"];

export function isNode(value: unknown): value is PlistNode {
  return typeof value === "object" && value !== null && (value as PlistNode)[NODE] === true;
}

/** A kind as messages name it: "an array", "a dict", "data". */
export function describeKind(kind: NodeKind): string {
  if (kind === "data" || kind === "null") return kind;
  return `${kind === "array" || kind === "integer" ? "an" : "a"} ${kind}`;
}
