// After one item is deleted and another changed, values alone cannot tell which item was which,
// and a comment would end up with the wrong one. So edits by path leave a record.
import type { ArrayNode, Path, PathStep, PlistNode } from "@plistkit/dsl";
import { follow } from "@plistkit/dsl/internal";
import type { Alignment } from "./align.js";

const LINEAGES = /* @__PURE__ */ new WeakMap<
  ArrayNode,
  { origin: ArrayNode; alignment: Alignment }
>();

/** An edit by path appends an item, deletes the one at `step`, or leaves each in its place. */
function afterEdit(alignment: Alignment, step: PathStep, growth: number): Alignment {
  if (growth > 0) return [...alignment, -1];
  return growth < 0 ? alignment.filter((_, at) => at !== step) : alignment;
}

/** Notes where the items came from in each array that an edit at `path` has copied. */
export function recordEdit(before: PlistNode, after: PlistNode, path: Path): void {
  const { steps, nodes } = follow(before, path);
  if (!nodes.some((node) => node?.kind === "array")) return;
  const copies = follow(after, steps).nodes;
  steps.forEach((step, level) => {
    const [old, copy] = [nodes[level], copies[level]];
    if (old?.kind !== "array" || copy?.kind !== "array" || old === copy) return;
    const { origin, alignment } = LINEAGES.get(old) ?? {
      origin: old,
      alignment: [...old.items.keys()],
    };
    const growth = copy.items.length - old.items.length;
    LINEAGES.set(copy, { origin, alignment: afterEdit(alignment, step, growth) });
  });
}

/** Undefined unless `array` came from `origin` through recorded edits alone. */
export function recordedAlignment(origin: ArrayNode, array: ArrayNode): Alignment | undefined {
  const lineage = LINEAGES.get(array);
  return lineage?.origin === origin ? lineage.alignment : undefined;
}
