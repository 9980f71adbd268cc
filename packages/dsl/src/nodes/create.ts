// Constructors that neither check nor copy: the caller hands over a valid value for good.
import {
  NODE,
  type ArrayNode,
  type BooleanNode,
  type DataNode,
  type DateNode,
  type DictEntry,
  type DictNode,
  type IntegerNode,
  type NullNode,
  type PlistNode,
  type ReadonlyBytes,
  type RealNode,
  type SetNode,
  type StringNode,
  type UidNode,
} from "./types.js";

const { freeze } = Object;

// The brand sits on the prototype, so it costs a node nothing and a spread does not copy it.
class Node<Kind> {
  constructor(readonly kind: Kind) {}
  get [NODE](): true {
    return true;
  }
}

class Scalar<Kind, Value> extends Node<Kind> {
  constructor(
    kind: Kind,
    readonly value: Value,
  ) {
    super(kind);
  }
}

class Instant extends Node<"date"> {
  constructor(readonly seconds: number) {
    super("date");
  }
}

class List<Kind> extends Node<Kind> {
  constructor(
    kind: Kind,
    readonly items: readonly PlistNode[],
  ) {
    super(kind);
  }
}

class Dict extends Node<"dict"> {
  constructor(readonly entries: readonly DictEntry[]) {
    super("dict");
  }
}

const TRUE: BooleanNode = freeze(new Scalar("boolean" as const, true));
const FALSE: BooleanNode = freeze(new Scalar("boolean" as const, false));

export const NULL_NODE: NullNode = freeze(new Node("null" as const));

export function stringNode(value: string): StringNode {
  return freeze(new Scalar("string" as const, value));
}

export function booleanNode(value: boolean): BooleanNode {
  return value ? TRUE : FALSE;
}

export function integerNode(value: number | bigint): IntegerNode {
  return freeze(new Scalar("integer" as const, value));
}

export function realNode(value: number): RealNode {
  return freeze(new Scalar("real" as const, value));
}

export function dateNode(seconds: number): DateNode {
  return freeze(new Instant(seconds));
}

export function dataNode(value: ReadonlyBytes): DataNode {
  return freeze(new Scalar("data" as const, value));
}

export function uidNode(value: number): UidNode {
  return freeze(new Scalar("uid" as const, value));
}

export function arrayNode(items: PlistNode[]): ArrayNode {
  return freeze(new List("array" as const, freeze(items)));
}

export function setNode(items: PlistNode[]): SetNode {
  return freeze(new List("set" as const, freeze(items)));
}

export function dictEntry(key: string, value: PlistNode, comment?: string): DictEntry {
  return freeze(comment === undefined ? { key, value } : { key, value, comment });
}

export function dictNode(entries: DictEntry[]): DictNode {
  return freeze(new Dict(freeze(entries)));
}
