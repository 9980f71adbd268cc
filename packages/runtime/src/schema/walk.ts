import { PlistError, type PathStep, type PlistErrorCode, type PlistNode } from "@plistkit/dsl";
import {
  checkNesting,
  describeKind,
  describeValue,
  isMap,
  isNode,
  MAX_NESTING,
} from "@plistkit/dsl/internal";
import { kindOf, type Codec } from "./codec.js";

/** Lighter than an error: most faults of a union's members are thrown away. */
export interface Fault {
  readonly code: PlistErrorCode;
  readonly reason: string;
  readonly path: readonly PathStep[];
  readonly cause?: unknown;
}

export interface WalkOptions {
  readonly unknownKeys?: "keep" | "error" | undefined;
  /** Take a callback or a builder wherever a dict belongs. */
  readonly building?: boolean;
}

/** One pass of codecs over a tree: where it is, and the faults so far. */
export class Walk {
  readonly faults: Fault[] = [];
  private depth = 0;
  private readonly steps: PathStep[] = [];
  private readonly containers: unknown[] = [];

  constructor(readonly options: WalkOptions = {}) {}

  read(codec: Codec, step: PathStep, input: unknown): unknown {
    this.steps[this.depth++] = step;
    const value = codec.read(input, this);
    this.depth--;
    return value;
  }

  write(codec: Codec, step: PathStep, value: unknown, original?: PlistNode): unknown {
    this.steps[this.depth++] = step;
    const output = codec.write(value, this, original);
    this.depth--;
    return output;
  }

  /** Containers call this first. A cycle is looked for only once the depth has run out. */
  enter(container: unknown): void {
    this.containers[this.depth] = container;
    if (this.depth < MAX_NESTING) return;
    const repeat = this.containers.findIndex((each, at, all) => all.indexOf(each) < at);
    if (repeat < 0) return checkNesting(this.depth, this.steps);
    const path = this.steps.slice(0, repeat);
    throw new PlistError("cycle", "a value contains itself (a cycle)", { path });
  }

  /** Notes a fault at the current value, or `below` it. The codec's result no longer matters. */
  fail(code: PlistErrorCode, reason: string, ...below: PathStep[]): undefined {
    this.faults.push({ code, reason, path: [...this.steps.slice(0, this.depth), ...below] });
  }

  wrongInput(expected: string, input: unknown): undefined {
    const kind = kindOf(input);
    const found = kind ? describeKind(kind) : describeValue(input);
    return this.fail("type-mismatch", `expected ${expected}, found ${found}`);
  }

  wrongValue(expected: string, value: unknown): undefined {
    if (!isNode(value) && !isMap(value)) return this.wrongInput(expected, value);
    const found = isNode(value) ? `a node (${value.kind})` : "a Map";
    return this.fail("type-mismatch", `expected ${expected} as a plain value, found ${found}`);
  }

  /** Runs code that reports by throwing, and notes its fault at the current value. */
  attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      return this.caught(error);
    }
  }

  caught(error: unknown): undefined {
    const here = this.steps.slice(0, this.depth);
    if (error instanceof PlistError) {
      const { code, reason, path = [], cause } = error;
      this.faults.push({ code, reason, path: [...here, ...path], cause });
    } else {
      const reason = error instanceof Error ? error.message : String(error);
      this.faults.push({ code: "invalid-value", reason, path: here, cause: error });
    }
  }

  /** Returns the result of a finished walk, or throws its first fault. */
  orThrow<T>(result: T): T {
    const [fault] = this.faults;
    if (fault) throw new PlistError(fault.code, fault.reason, fault);
    return result;
  }
}
