// Which members of a container's new content are old ones, kept or changed. The rest are new.
import type { PlistNode } from "@plistkit/dsl";
import { fingerprint, sameNode, valuesByKey } from "@plistkit/dsl/internal";

/** For each new member, the index of the old one that it continues, or -1. Indexes only rise. */
export type Alignment = number[];

const MOST_CANDIDATES = 64;

/** Keeps a longest rising run of the indexes, and makes the others -1. */
export function keepRising(indexes: readonly number[]): Alignment {
  const tails: number[] = [];
  const before = indexes.map(() => -1);
  indexes.forEach((index, at) => {
    if (index < 0) return;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (indexes[tails[middle]!]! < index) low = middle + 1;
      else high = middle;
    }
    before[at] = tails[low - 1] ?? -1;
    tails[low] = at;
  });
  const kept = indexes.map(() => -1);
  for (let at = tails.at(-1) ?? -1; at >= 0; at = before[at]!) kept[at] = indexes[at]!;
  return kept;
}

function alignEqual<T>(old: readonly T[], now: readonly T[]): Alignment {
  const shortest = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shortest && old[head] === now[head]) head++;
  while (head + tail < shortest && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const places = new Map<T, number[]>();
  for (let index = old.length - tail - 1; index >= head; index--) {
    const list = places.get(old[index]!) ?? [];
    places.set(old[index]!, list);
    list.push(index);
  }
  return keepRising(
    now.map((item, at) => {
      if (at < head) return at;
      return at >= now.length - tail
        ? at + old.length - now.length
        : (places.get(item)?.pop() ?? -1);
    }),
  );
}

function similarity(a: PlistNode, b: PlistNode): number {
  if (a.kind !== "dict" || b.kind !== "dict") return a.kind === b.kind ? 1 : 0;
  const values = valuesByKey(b);
  return 1 + a.entries.filter(({ key, value }) => sameNode(value, values.get(key))).length;
}

/** Pairs each item of the shorter list with the most similar one that leaves room for the rest. */
function alignSimilar(old: readonly PlistNode[], now: readonly PlistNode[]): Alignment {
  if (old.length === now.length) return [...now.keys()];
  const [short, long] = old.length < now.length ? [old, now] : [now, old];
  const alignment = now.map(() => -1);
  let next = 0;
  short.forEach((item, at) => {
    const end = Math.min(long.length - short.length + at + 1, next + MOST_CANDIDATES);
    const scores = long.slice(next, end).map((candidate) => similarity(item, candidate));
    const best = next + scores.indexOf(Math.max(...scores));
    if (short === old) alignment[best] = at;
    else alignment[at] = best;
    next = best + 1;
  });
  return alignment;
}

type Aligner = (old: readonly PlistNode[], now: readonly PlistNode[]) => Alignment;

/** Aligns by `first`, and what that leaves between its pairs by `second`. */
function inTurn(first: Aligner, second: Aligner): Aligner {
  return (old, now) => {
    if (old.length === 1 && now.length === 1) return [0];
    const alignment = first(old, now);
    let [oldStart, start] = [0, 0];
    for (let at = 0; at <= now.length; at++) {
      const index = alignment[at] ?? old.length;
      if (index < 0) continue;
      if (at > start && index > oldStart) {
        second(old.slice(oldStart, index), now.slice(start, at)).forEach((match, offset) => {
          if (match >= 0) alignment[start + offset] = oldStart + match;
        });
      }
      [oldStart, start] = [index + 1, at + 1];
    }
    return alignment;
  };
}

const prints = (nodes: readonly PlistNode[]): string[] => nodes.map((node) => fingerprint(node));

/** The very same nodes first, then equal ones, then similar ones. */
export const alignItems: Aligner = /* @__PURE__ */ inTurn(
  alignEqual,
  /* @__PURE__ */ inTurn((old, now) => alignEqual(prints(old), prints(now)), alignSimilar),
);
