import { InputWalker, type DictParts } from "@plistkit/dsl/internal";
import type { SerializeOptions } from "../options.js";
import type { Output } from "../writing/output.js";
import { BlobTable } from "./blobs.js";
import { Encoder, powerFor } from "./encoder.js";
import * as markers from "./markers.js";

const { ARRAY, DATA, DATE, DICT, REAL, SET, UID } = markers;

type Table = Map<string | number | bigint, number>;

/**
 * Each method stores a value and returns its reference. Scalars go out as they are met, equal ones
 * once. Containers follow at the end, when the count of objects has settled how wide a reference is.
 */
export class BinaryWriter extends InputWalker<number> {
  private readonly encoder: Encoder;
  private readonly offsets: number[] = [];
  /** For each container: its own reference, type and size, then those of its members. */
  private readonly containers: number[] = [];
  private readonly strings: Table = new Map();
  private readonly simples = [-1, -1, -1];
  private integers: Table | undefined = undefined;
  private reals: Table | undefined = undefined;
  private dates: Table | undefined = undefined;
  private uids: Table | undefined = undefined;
  private blobs: BlobTable | undefined = undefined;

  constructor(
    private readonly out: Output,
    options: SerializeOptions,
  ) {
    super(options);
    this.encoder = new Encoder(out);
  }

  write(input: unknown): void {
    this.out.ascii(`${markers.MAGIC}00`);
    const root = this.visit(input);
    const refPower = powerFor(this.offsets.length);
    this.writeContainers(refPower);
    this.writeTable(refPower, root);
  }

  protected string(value: string): number {
    const known = this.strings.get(value);
    if (known !== undefined) return known;
    const ref = this.start(this.strings, value);
    this.encoder.string(value);
    return ref;
  }

  protected integer(value: number | bigint): number {
    const known = (this.integers ??= new Map()).get(value);
    if (known !== undefined) return known;
    const ref = this.start(this.integers, value);
    this.encoder.integer(value);
    return ref;
  }

  protected real(value: number): number {
    return this.double((this.reals ??= new Map()), REAL, value);
  }

  protected date(seconds: number): number {
    return this.double((this.dates ??= new Map()), DATE, seconds);
  }

  protected boolean(value: boolean): number {
    return value ? this.simple(0, markers.TRUE) : this.simple(1, markers.FALSE);
  }

  protected null(): number {
    return this.simple(2, markers.NULL);
  }

  protected uid(value: number): number {
    const known = (this.uids ??= new Map()).get(value);
    if (known !== undefined) return known;
    const ref = this.start(this.uids, value);
    this.encoder.marker((UID << 4) | ((1 << powerFor(value)) - 1));
    this.encoder.number(value, powerFor(value));
    return ref;
  }

  protected data(bytes: Uint8Array): number {
    const ref = (this.blobs ??= new BlobTable()).refOf(bytes, this.offsets.length);
    if (ref < this.offsets.length) return ref;
    this.offsets.push(this.out.length);
    this.encoder.head(DATA, bytes.length);
    this.out.copy(bytes);
    return ref;
  }

  protected array(items: readonly unknown[]): number {
    return this.sequence(ARRAY, items);
  }

  protected set(items: readonly unknown[]): number {
    return this.sequence(SET, items);
  }

  protected dict({ keys, values }: DictParts): number {
    const { containers } = this;
    const ref = this.offsets.length;
    const first = this.plan(DICT, keys.length, 2 * keys.length);
    for (let index = 0; index < keys.length; index++) {
      containers[first + index] = this.string(keys[index]!);
      containers[first + keys.length + index] = this.child(keys[index]!, values[index]);
    }
    return ref;
  }

  private sequence(type: number, items: readonly unknown[]): number {
    const ref = this.offsets.length;
    const size = items.length;
    const first = this.plan(type, size, size);
    for (let index = 0; index < size; index++) {
      this.containers[first + index] = this.child(index, items[index]);
    }
    return ref;
  }

  /** Numbers a container, and returns where the references of its members go. */
  private plan(type: number, size: number, refs: number): number {
    const { containers } = this;
    const first = containers.push(this.offsets.push(0) - 1, type, size);
    for (let index = 0; index < refs; index++) containers.push(0);
    return first;
  }

  private double(table: Table, type: number, value: number): number {
    // A Map takes -0 for 0.
    const identity = Object.is(value, -0) ? "-0" : value;
    const known = table.get(identity);
    if (known !== undefined) return known;
    const ref = this.start(table, identity);
    this.encoder.double(type, value);
    return ref;
  }

  private simple(slot: number, marker: number): number {
    if (this.simples[slot]! < 0) {
      this.simples[slot] = this.offsets.push(this.out.length) - 1;
      this.encoder.marker(marker);
    }
    return this.simples[slot]!;
  }

  private start(table: Table, identity: string | number | bigint): number {
    const ref = this.offsets.push(this.out.length) - 1;
    table.set(identity, ref);
    return ref;
  }

  private writeContainers(refPower: number): void {
    const { containers, encoder, out } = this;
    for (let at = 0; at < containers.length;) {
      this.offsets[containers[at++]!] = out.length;
      const type = containers[at++]!;
      const size = containers[at++]!;
      const end = at + (type === DICT ? 2 * size : size);
      encoder.head(type, size);
      out.reserve((end - at) << refPower);
      while (at < end) encoder.number(containers[at++]!, refPower);
    }
  }

  private writeTable(refPower: number, root: number): void {
    const { encoder, offsets, out } = this;
    const table = out.length;
    const offsetPower = powerFor(table);
    out.reserve((offsets.length << offsetPower) + markers.TRAILER_LENGTH);
    for (const offset of offsets) encoder.number(offset, offsetPower);
    encoder.number((0x100 << offsetPower) | (1 << refPower), 3);
    encoder.number(offsets.length, 3);
    encoder.number(root, 3);
    encoder.number(table, 3);
  }
}
