import {
  equals,
  PlistError,
  toNode,
  type ErrorPlace,
  type PlistInput,
  type PlistNode,
} from "@plistkit/dsl";
import { below, dataNode, isNode, quote, stringNode } from "@plistkit/dsl/internal";
import { didYouMean } from "@plistkit/runtime/internal";
import { v5 as uuidV5 } from "uuid";
import { entriesOf, isNull, itemsOf, memberOf, scalarOf, Spelled } from "../data/values.js";
import { convert, SCALAR_KINDS, textOf } from "./convert.js";
import { Absent, suggestMember } from "./scope.js";

/** What helpers may see beyond the data. */
export interface Surroundings {
  readonly env: Readonly<Record<string, string | undefined>>;
  readFile(name: string): Uint8Array;
  warn(message: string, place: ErrorPlace): void;
}

export interface Helper {
  /** How many arguments it takes; "some" is one or more. */
  readonly takes: number | "some";
  /** Whether its result stands among elements, not in them; "either" for both. */
  readonly gives: "element" | "value" | "either";
  call(args: readonly unknown[], surroundings: Surroundings): unknown;
  /** What may be a slip in arguments that it has accepted. */
  doubt?(args: readonly unknown[]): string | undefined;
}

// Devices know installed profiles by their UUIDs: neither this nor the hashed name may change.
const UUID_NAMESPACE = "6f1d3c0e-5b7a-4e42-9c58-2a8d47b1e9f3";

function uuid(args: readonly unknown[]): PlistNode {
  return stringNode(uuidV5(JSON.stringify(args.map(textOf)), UUID_NAMESPACE).toUpperCase());
}

function withoutNull(node: PlistNode): PlistNode {
  if (node.kind === "null") {
    throw new PlistError("unsupported-value", "expected a plist value, found null");
  }
  if ("items" in node) node.items.forEach((item, at) => below([at], () => withoutNull(item)));
  if ("entries" in node) {
    for (const { key, value } of node.entries) below([key], () => withoutNull(value));
  }
  return node;
}

/** `zip: 01234` and `sha: 12e45` are numbers in YAML, but so is `minute: 05`: only the user can tell. */
function mayBeText(values: Iterable<unknown>): string | undefined {
  for (const value of values) {
    if (value instanceof Spelled && /^0\d+$|^\d\d+e\d+$/i.test(value.text)) {
      return `${value.text} is written as a number, which is spelled differently; if it is text, put it in quotes`;
    }
    const doubt = !isNode(value) && mayBeText(itemsOf(value) ?? entriesOf(value)?.values() ?? []);
    if (doubt) return doubt;
  }
  return undefined;
}

/** Text equals whatever is spelled like it, so that the cell `5` is the number 5. */
function areEqual(a: unknown, b: unknown): boolean {
  if (isNull(a) || isNull(b)) return isNull(a) && isNull(b);
  const kinds = [a, b].map((value) => scalarOf(value)?.kind);
  if (kinds.includes("string") && kinds.every((kind) => kind && kind !== "data")) {
    const [left, right] = [textOf(a), textOf(b)];
    return kinds.includes("boolean") ? left.toLowerCase() === right.toLowerCase() : left === right;
  }
  if (kinds.includes("real") && kinds.includes("integer")) {
    return equals(convert("real", a), convert("real", b));
  }
  return equals(toNode(a as PlistInput), toNode(b as PlistInput));
}

function environment([variable]: readonly unknown[], { env }: Surroundings): unknown {
  const name = textOf(variable);
  const value = Object.hasOwn(env, name) ? env[name] : undefined;
  if (value !== undefined) return value;
  return new Absent(() => {
    const hint = didYouMean(name, Object.keys(env));
    return `the environment variable ${quote(name)} is not set${hint}`;
  });
}

function lookup([holder, key]: readonly unknown[]): unknown {
  const name = textOf(key);
  const value = memberOf(holder, name);
  if (value !== undefined) return value;
  return new Absent(() => `${quote(name)} is not in the data${suggestMember(name, holder)}`);
}

function element(make: (value: unknown, surroundings: Surroundings) => PlistNode): Helper {
  return { takes: 1, gives: "element", call: ([value], surroundings) => make(value, surroundings) };
}

/** Every helper but `default`, which is part of evaluation because it sees what is absent. */
export const HELPERS: ReadonlyMap<string, Helper> = new Map<string, Helper>([
  ...SCALAR_KINDS.map((kind) => [kind, element((value) => convert(kind, value))] as const),
  ["plist", { ...element((value) => withoutNull(toNode(value as PlistInput))), doubt: mayBeText }],
  ["file", element((name, surroundings) => dataNode(surroundings.readFile(textOf(name))))],
  ["uuid", { takes: "some", gives: "either", call: uuid }],
  ["env", { takes: 1, gives: "value", call: environment }],
  ["eq", { takes: 2, gives: "value", call: ([a, b]) => areEqual(a, b) }],
  ["lookup", { takes: 2, gives: "value", call: lookup }],
]);
