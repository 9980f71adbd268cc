// `equals` ignores key order and comments. These helpers do not, and share no code with it.
import type { PlistNode } from "@plistkit/dsl";
import { expect } from "vitest";

/** Differences that a format or another implementation forces. */
export interface Allowances {
  /** As after a trip through XML: -0 is 0, and dates are whole seconds. */
  readonly xml?: boolean;
  /** A dict whose only key is `CF$UID` is a uid. */
  readonly uidDicts?: boolean;
  /** Dates are rounded to this many decimals: plistlib holds 6, a `Date` 3. */
  readonly dateDecimals?: number;
  readonly ignoreComments?: boolean;
}

function describeScalar(node: PlistNode, allow: Allowances): string {
  switch (node.kind) {
    case "string":
      return JSON.stringify(node.value);
    case "integer":
      return `${node.value}${typeof node.value === "bigint" ? "n" : ""}`;
    case "real":
      return Object.is(node.value, -0) && !allow.xml ? "-0" : String(node.value);
    case "date":
      if (allow.xml) return String(Math.floor(node.seconds));
      if (allow.dateDecimals === undefined) return String(node.seconds);
      return String(Number(node.seconds.toFixed(allow.dateDecimals)));
    case "data":
      return Buffer.from(node.value).toString("hex");
    default:
      return "value" in node ? String(node.value) : "";
  }
}

/** A tree as a line for each node, so that two trees are the same exactly when their lines are. */
export function treeLines(root: PlistNode, allow: Allowances = {}): string[] {
  const lines: string[] = [];
  const visit = (node: PlistNode, path: string): void => {
    const only = node.kind === "dict" && node.entries.length === 1 ? node.entries[0] : undefined;
    if (allow.uidDicts && only?.key === "CF$UID" && only.value.kind === "integer") {
      lines.push(`${path}: uid ${only.value.value}`);
      return;
    }
    lines.push(`${path}: ${node.kind} ${describeScalar(node, allow)}`.trimEnd());
    if (node.kind === "array" || node.kind === "set") {
      node.items.forEach((item, index) => visit(item, `${path}[${index}]`));
    } else if (node.kind === "dict") {
      for (const { key, value, comment } of node.entries) {
        if (comment !== undefined && !allow.ignoreComments) {
          lines.push(`comment ${JSON.stringify(comment)}`);
        }
        visit(value, `${path}[${JSON.stringify(key)}]`);
      }
    }
  };
  visit(root, "root");
  return lines;
}

/** Asserts the same values, types, key order and comments. An oracle's error is thrown. */
export function expectSameTree(
  actual: PlistNode | Error | undefined,
  expected: PlistNode | Error | undefined,
  allow: Allowances = {},
): void {
  const [found, wanted] = [actual, expected].map((tree) => {
    if (tree === undefined || tree instanceof Error) throw tree ?? new Error("there is no tree");
    return treeLines(tree, allow);
  }) as [string[], string[]];
  // Only the lines near the first difference: a diff of two whole large trees takes minutes.
  let first = 0;
  while (first < wanted.length && found[first] === wanted[first]) first++;
  const near = (lines: string[]) => lines.slice(Math.max(0, first - 2), first + 5);
  expect(near(found)).toEqual(near(wanted));
}
