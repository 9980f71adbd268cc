import { checkNesting } from "../depth.js";
import { arrayNode, dateNode, dictEntry, dictNode, realNode } from "../nodes/create.js";
import type { DictEntry, PlistNode } from "../nodes/types.js";
import { toDate, toSeconds } from "../primitives.js";
import { NodeMaker } from "../values/to-node.js";
import { sameMembers, sameNode, valuesByKey } from "./equals.js";

/**
 * Converts input that is to take the place of existing nodes. A plain number does not say whether
 * it is an integer, nor a `Date` what lies below its millisecond, so they defer to what was there.
 */
export class Replacement extends NodeMaker {
  private readonly fromPlain = new Set<PlistNode>();

  protected override integer(value: number | bigint): PlistNode {
    return this.remember(super.integer(value));
  }

  protected override date(seconds: number): PlistNode {
    return this.remember(super.date(seconds));
  }

  /** A node from `visit`, or a part of one, as it should stand in the place of `old`. */
  over(node: PlistNode, old: PlistNode | undefined, depth = 0): PlistNode {
    if (node === old || old === undefined) return node;
    if (node.kind === "dict" && old.kind === "dict") {
      checkNesting(depth);
      const oldValues = valuesByKey(old);
      const entries = node.entries.map((entry) => {
        const value = this.over(entry.value, oldValues.get(entry.key), depth + 1);
        return value === entry.value ? entry : dictEntry(entry.key, value, entry.comment);
      });
      if (changesNothing(entries, old.entries)) return old;
      return sameMembers(entries, node.entries) ? node : dictNode(entries);
    }
    if (node.kind === "array" && old.kind === "array") {
      checkNesting(depth);
      const items = node.items.map((item, index) => this.over(item, old.items[index], depth + 1));
      if (sameMembers(items, old.items)) return old;
      return sameMembers(items, node.items) ? node : arrayNode(items);
    }
    const scalar = this.fromPlain.has(node) ? deferTo(old, node) : node;
    return sameNode(scalar, old) ? old : scalar;
  }

  private remember(node: PlistNode): PlistNode {
    this.fromPlain.add(node);
    return node;
  }
}

/** Plain values have no comments, so a missing one is no change. */
function changesNothing(entries: readonly DictEntry[], old: readonly DictEntry[]): boolean {
  return (
    entries.length === old.length &&
    old.every(({ key, value, comment }, index) => {
      const entry = entries[index]!;
      return entry.key === key && entry.value === value && (entry.comment ?? comment) === comment;
    })
  );
}

/** The same for all the scalars that one plain value may stand for. */
export function plainForm(node: PlistNode): PlistNode {
  if (node.kind === "date") return dateNode(toSeconds(toDate(node.seconds)));
  return node.kind === "integer" && typeof node.value === "number" ? realNode(node.value) : node;
}

function deferTo(old: PlistNode, node: PlistNode): PlistNode {
  if (old.kind === "real" && node.kind === "integer") return plainForm(node);
  return old.kind === "date" && sameNode(plainForm(old), plainForm(node)) ? old : node;
}
