import type { PathStep } from "@plistkit/dsl";
import { compareText } from "./collections.js";
import type { Occurrence } from "./occurrence.js";

/** A sequence of keys, in a tree of all the sequences by their beginnings. */
interface Layout {
  readonly next: Map<PathStep, Layout>;
  keys: string[];
  uses: number;
}

/** The distinct sequences of keys: the commonest first, then the longest. */
function layoutsOf(dicts: readonly Occurrence[]): string[][] {
  const start: Layout = { next: new Map(), keys: [], uses: 0 };
  const layouts: Layout[] = [];
  for (const { children } of dicts) {
    let layout = start;
    for (const { step } of children) {
      let next = layout.next.get(step);
      if (!next) layout.next.set(step, (next = { next: new Map(), keys: [], uses: 0 }));
      layout = next;
    }
    if (layout.uses++ > 0) continue;
    layout.keys = children.map(({ step }) => step as string);
    layouts.push(layout);
  }
  const spelled = ({ keys }: Layout): string => JSON.stringify(keys);
  return layouts
    .sort(
      (a, b) =>
        b.uses - a.uses || b.keys.length - a.keys.length || compareText(spelled(a), spelled(b)),
    )
    .map(({ keys }) => keys);
}

function isSorted(keys: readonly string[]): boolean {
  return keys.every((key, index) => index === 0 || keys[index - 1]! < key);
}

/**
 * One order for the keys of all the dicts, whatever the order of the dicts.
 * It agrees with each of them if it can, and otherwise with the commonest.
 */
export function orderKeys(dicts: readonly Occurrence[]): string[] {
  if (dicts.length === 1) return dicts[0]!.children.map(({ step }) => step as string);
  const layouts = layoutsOf(dicts);
  // Apple's tools sort keys, and what they would write is the natural order.
  if (layouts.every(isSorted)) return [...new Set(layouts.flat())].sort(compareText);

  const waiting = new Map<string, Set<string>>();
  for (const layout of layouts) {
    layout.forEach((key, index) => {
      const before = waiting.get(key) ?? new Set();
      if (index > 0) before.add(layout[index - 1]!);
      waiting.set(key, before);
    });
  }

  const order = new Set<string>();
  const keys = [...waiting.keys()];
  const isReady = (key: string): boolean =>
    !order.has(key) && [...waiting.get(key)!].every((before) => order.has(before));
  for (const [first, key] of keys.entries()) {
    while (!order.has(key)) {
      let next = first;
      while (next < keys.length && !isReady(keys[next]!)) next++;
      order.add(keys[next] ?? key);
    }
  }
  return [...order];
}
