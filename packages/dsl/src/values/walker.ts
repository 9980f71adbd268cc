import { checkNesting } from "../depth.js";
import { below, describeValue, PlistError, type PlistErrorCode } from "../error.js";
import { date, integer } from "../nodes/scalars.js";
import { isNode, type PlistNode } from "../nodes/types.js";
import type { PathStep } from "../path.js";
import {
  extrasOf,
  partsOfEntries,
  partsWithExtras,
  restoreExact,
  type DictParts,
} from "./extras.js";
import {
  isBytes,
  isDate,
  isMap,
  isPlainObject,
  isSet,
  isWhole,
  toSeconds,
  viewBytes,
} from "./primitives.js";

export interface WalkOptions {
  readonly sortKeys?: boolean | undefined;
  readonly skipKeys?: boolean | undefined;
}

function pick({ keys, values, comments }: DictParts, indexes: readonly number[]): DictParts {
  return {
    keys: indexes.map((index) => keys[index]!),
    values: indexes.map((index) => values[index]),
    comments: comments && indexes.map((index) => comments[index]),
  };
}

function withoutUndefined(parts: DictParts): DictParts {
  if (!parts.values.includes(undefined)) return parts;
  const defined = [...parts.keys.keys()].filter((index) => parts.values[index] !== undefined);
  return pick(parts, defined);
}

function sorted(parts: DictParts): DictParts {
  const { keys } = parts;
  const order = [...keys.keys()].sort((a, b) => (keys[a]! < keys[b]! ? -1 : 1));
  return pick(parts, order);
}

/**
 * The one definition of what input means. `toNode` and every writer extend it, so a writer goes
 * straight from plain values or nodes to its output, with no tree in between.
 */
export abstract class InputWalker<Result> {
  /** How many containers are open around the value being visited. */
  protected depth = 0;
  private readonly steps: PathStep[] = [];
  private readonly ancestors: object[] = [];

  constructor(private readonly walkOptions: WalkOptions = {}) {}

  protected abstract string(value: string): Result;
  protected abstract integer(value: number | bigint): Result;
  protected abstract real(value: number): Result;
  protected abstract boolean(value: boolean): Result;
  protected abstract date(seconds: number): Result;
  protected abstract data(bytes: Uint8Array): Result;
  protected abstract uid(value: number): Result;
  protected abstract null(): Result;
  protected abstract array(items: readonly unknown[]): Result;
  protected abstract set(items: readonly unknown[]): Result;
  protected abstract dict(parts: DictParts): Result;

  visit(input: unknown): Result {
    if (typeof input === "string") return this.string(input);
    if (typeof input === "number") return isWhole(input) ? this.integer(input) : this.real(input);
    if (typeof input === "boolean") return this.boolean(input);
    if (typeof input === "object") return input === null ? this.null() : this.object(input);
    if (typeof input === "bigint") return this.integer(this.here(() => integer(input)).value);
    return this.refuse(input);
  }

  /** Visits a member of the container being visited. */
  protected child(step: PathStep, input: unknown): Result {
    this.steps[this.depth++] = step;
    const result = this.visit(input);
    this.depth--;
    return result;
  }

  /** Fails at the value being visited, or at its member `step`. */
  protected fail(code: PlistErrorCode, reason: string, step?: PathStep): never {
    const path = this.steps.slice(0, this.depth);
    throw new PlistError(code, reason, { path: step === undefined ? path : [...path, step] });
  }

  protected node(node: PlistNode): Result {
    switch (node.kind) {
      case "string":
        return this.string(node.value);
      case "integer":
        return this.integer(node.value);
      case "real":
        return this.real(node.value);
      case "boolean":
        return this.boolean(node.value);
      case "date":
        return this.date(node.seconds);
      case "data":
        return this.data(node.value as Uint8Array);
      case "uid":
        return this.uid(node.value);
      case "null":
        return this.null();
      case "array":
        this.enter(node);
        return this.array(node.items);
      case "set":
        this.enter(node);
        return this.set(node.items);
      case "dict":
        return this.parts(node, partsOfEntries(node.entries));
    }
  }

  private object(input: object): Result {
    if (Array.isArray(input)) return this.list(input);
    if (isPlainObject(input) && typeof input.toPlist !== "function") return this.plain(input);
    if (isNode(input)) return this.node(input);
    if ("toPlist" in input && typeof input.toPlist === "function") return this.converted(input);
    if (isDate(input)) return this.date(toSeconds(input) || this.here(() => date(input)).seconds);
    if (isBytes(input)) return this.data(viewBytes(input));
    if (isMap(input)) return this.map(input);
    if (!isSet(input)) return this.refuse(input);
    this.enter(input);
    return this.set([...input]);
  }

  private list(items: readonly unknown[]): Result {
    this.enter(items);
    const exact = extrasOf(items)?.exact;
    return this.array(exact ? items.map((item, at) => restoreExact(item, exact.get(at))) : items);
  }

  private plain(object: Record<string, unknown>): Result {
    const extras = extrasOf(object);
    if (extras) return this.parts(object, partsWithExtras(object, extras));
    const parts = { keys: Object.keys(object), values: Object.values(object), comments: undefined };
    return this.parts(object, withoutUndefined(parts));
  }

  private map(map: ReadonlyMap<unknown, unknown>): Result {
    const keys: string[] = [];
    const values: unknown[] = [];
    for (const [key, value] of map) {
      if (typeof key === "string") {
        keys.push(key);
        values.push(value);
      } else if (!this.walkOptions.skipKeys) {
        this.fail("invalid-value", `expected a string as a key, found ${describeValue(key)}`);
      }
    }
    return this.parts(map, withoutUndefined({ keys, values, comments: undefined }));
  }

  private parts(container: object, parts: DictParts): Result {
    this.enter(container);
    return this.dict(this.walkOptions.sortKeys ? sorted(parts) : parts);
  }

  private converted(input: object): Result {
    let value: unknown = input;
    for (let calls = 0; isConvertible(value); calls++) {
      if (calls === 64) this.fail("cycle", "toPlist() keeps returning objects with a toPlist()");
      const current = value;
      value = this.here(() => current.toPlist());
    }
    return this.visit(value);
  }

  private enter(container: object): void {
    const { ancestors, depth } = this;
    for (let level = 0; level < depth; level++) {
      if (ancestors[level] === container) this.fail("cycle", "a value contains itself (a cycle)");
    }
    checkNesting(depth, this.steps);
    ancestors[depth] = container;
  }

  private here<T>(action: () => T): T {
    return below(this.steps.slice(0, this.depth), action);
  }

  private refuse(input: unknown): never {
    const hint = typeof input === "object" ? "; give its class a toPlist() method" : "";
    return this.fail(
      "invalid-value",
      `expected a plist value, found ${describeValue(input)}${hint}`,
    );
  }
}

export function isConvertible(value: unknown): value is { toPlist(): unknown } {
  return (
    typeof value === "object" &&
    value !== null &&
    typeof (value as { toPlist?: unknown }).toPlist === "function"
  );
}
