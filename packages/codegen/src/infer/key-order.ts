import { compareText, groupBy } from "./collections.js";
import type { Occurrence } from "./occurrence.js";

/** The distinct sequences of keys: the commonest first, then the longest. */
function layoutsOf(dicts: readonly Occurrence[]): string[][] {
  const all = dicts.map((dict) => dict.children.map((child) => child.step as string));
  return [...groupBy(all, (keys) => JSON.stringify(keys))]
    .sort(
      ([aText, a], [bText, b]) =>
        b.length - a.length || b[0]!.length - a[0]!.length || compareText(aText, bText),
    )
    .map(([, same]) => same[0]!);
}

/**
 * One order for the keys of all the dicts, whatever the order of the dicts.
 * It agrees with each of them if it can, and otherwise with the commonest.
 */
export function orderKeys(dicts: readonly Occurrence[]): string[] {
  const waiting = new Map<string, Set<string>>();
  for (const layout of layoutsOf(dicts)) {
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
