import type { PlistNode } from "../nodes/types.js";
import { fingerprint, sameNode } from "./equals.js";
import { plainForm, type Replacement } from "./replacement.js";

/** Finds the items of a growing list whose identity equals that of an overlay's item. */
export class ItemIndex {
  private readonly buckets = new Map<string, number[]>();
  private indexed = 0;

  constructor(
    private readonly items: readonly PlistNode[],
    private readonly identityOf: (item: PlistNode) => PlistNode | undefined,
    private readonly replacement: Replacement,
  ) {}

  /** The index of the first match that is not taken. */
  find(item: PlistNode, taken?: ReadonlySet<number>): number | undefined {
    for (; this.indexed < this.items.length; this.indexed++) {
      const identity = this.identityOf(this.items[this.indexed]!);
      if (identity) this.bucket(identity).push(this.indexed);
    }
    const wanted = this.identityOf(item)!;
    return this.bucket(wanted).find((index) => {
      if (taken?.has(index)) return false;
      const identity = this.identityOf(this.items[index]!)!;
      return sameNode(identity, this.replacement.over(wanted, identity));
    });
  }

  private bucket(identity: PlistNode): number[] {
    // A plain 1 may stand for the real 1, so both go in one bucket.
    const print = fingerprint(identity, 0, plainForm);
    const bucket = this.buckets.get(print) ?? [];
    this.buckets.set(print, bucket);
    return bucket;
  }
}
