import type { PlistNode } from "@plistkit/dsl";
import { parseNode } from "@plistkit/runtime";
import { Spelled } from "./values.js";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g;

/** JSON in which each number remembers its spelling. The reader meets them in the text's order. */
export function parseJson(text: string): unknown {
  const root = parseNode(text, { format: "json", duplicateKeys: "error" });
  const spellings = [...text.matchAll(STRING_OR_NUMBER)].flatMap((match) => match[1] ?? []);
  let next = 0;
  const visit = (node: PlistNode): unknown => {
    if (node.kind === "array") return node.items.map(visit);
    if (node.kind === "dict")
      return new Map(node.entries.map(({ key, value }) => [key, visit(value)]));
    const isNumber = node.kind === "integer" || node.kind === "real" || node.kind === "uid";
    return isNumber ? new Spelled(spellings[next++]!, node) : node;
  };
  return visit(root);
}
