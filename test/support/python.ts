// Python's plistlib as a second opinion. Each call is one process, so pass many inputs at once.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { PlistNode } from "@plistkit/dsl";
import * as create from "@plistkit/dsl/internal";
import { runOk } from "./commands.js";
import { describeWhen } from "./skip.js";

export const hasPython = spawnSync("python3", ["-c", "import plistlib"]).status === 0;

/** `describe`, or one skipped test that says why when there is no Python. */
export const describePython = describeWhen(hasPython, "python3 is not installed");

type Tree = [kind: PlistNode["kind"], content: unknown];

function toTree(node: PlistNode): Tree {
  switch (node.kind) {
    case "dict":
      return [node.kind, node.entries.map(({ key, value }) => [key, toTree(value)])];
    case "array":
    case "set":
      return [node.kind, node.items.map(toTree)];
    case "integer":
      return [node.kind, String(node.value)];
    case "real": {
      const bits = Buffer.alloc(8);
      bits.writeDoubleBE(node.value);
      return [node.kind, bits.toString("hex")];
    }
    case "date":
      return [node.kind, node.seconds];
    case "data":
      return [node.kind, Buffer.from(node.value).toString("base64")];
    case "null":
      return [node.kind, null];
    default:
      return [node.kind, node.value];
  }
}

const fromBase64 = (text: string) => new Uint8Array(Buffer.from(text, "base64"));

const FROM_TREE: Record<string, (content: never) => PlistNode> = {
  dict: (entries: [string, Tree][]) =>
    create.dictNode(entries.map(([key, value]) => create.dictEntry(key, fromTree(value)))),
  array: (items: Tree[]) => create.arrayNode(items.map(fromTree)),
  integer: (text: string) => create.integerNode(create.narrowInteger(BigInt(text)) ?? BigInt(text)),
  real: (bits: string) => create.realNode(Buffer.from(bits, "hex").readDoubleBE()),
  data: (text: string) => create.dataNode(fromBase64(text)),
  date: create.dateNode,
  uid: create.uidNode,
  string: create.stringNode,
  boolean: create.booleanNode,
  null: () => create.NULL_NODE,
};

function fromTree([kind, content]: Tree): PlistNode {
  return FROM_TREE[kind]!(content as never);
}

function ask<Answer, Result>(task: string, items: unknown[], convert: (ok: Answer) => Result) {
  const script = join(import.meta.dirname, "python-oracle.py");
  const { stdout } = runOk("python3", [script, task], { input: JSON.stringify(items) });
  const answers = JSON.parse(stdout) as ({ ok: Answer } | { error: string })[];
  return answers.map((answer) => ("ok" in answer ? convert(answer.ok) : new Error(answer.error)));
}

/** What plistlib reads from each file, or its error. Its dates hold whole microseconds. */
export function plistlibRead(files: readonly (string | Uint8Array)[]): (PlistNode | Error)[] {
  const encoded = files.map((file) => Buffer.from(file).toString("base64"));
  return ask("read", encoded, fromTree);
}

/** What plistlib writes for each tree, in its key order, or its error. */
export function plistlibWrite(
  nodes: readonly PlistNode[],
  format: "xml" | "binary",
): (Uint8Array | Error)[] {
  return ask(format, nodes.map(toTree), fromBase64);
}

/** Runs a Python program on `input`, and returns what it prints. */
export function python(program: string, input = ""): string {
  return runOk("python3", ["-c", program], { input }).stdout;
}
