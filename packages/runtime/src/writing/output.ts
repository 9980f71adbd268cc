import { PlistError } from "@plistkit/dsl";

const FIRST_SIZE = 1 << 16;
const LARGEST_KEPT = 1 << 20;
const LARGEST = 2 ** 31 - 1;
const encoder = /* @__PURE__ */ new TextEncoder();

/** Allocating a buffer takes longer than writing a small plist, so one is kept for the next call. */
let spare: Output | undefined;

/** A growing buffer. After `reserve`, a writer may fill `bytes` itself and move `length`. */
export class Output {
  bytes = new Uint8Array(FIRST_SIZE);
  view = new DataView(this.bytes.buffer);
  length = 0;

  /** Lends an empty buffer to `write`, whose result must not point into it. */
  static lend<T>(write: (output: Output) => T): T {
    const output = spare ?? new Output();
    spare = undefined;
    output.length = 0;
    const result = write(output);
    if (output.bytes.length <= LARGEST_KEPT) spare = output;
    return result;
  }

  reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.grow(this.length + count);
  }

  ascii(text: string): void {
    this.reserve(text.length);
    const { bytes, length } = this;
    for (let index = 0; index < text.length; index++)
      bytes[length + index] = text.charCodeAt(index);
    this.length = length + text.length;
  }

  utf8(text: string): void {
    this.reserve(text.length * 3);
    this.length += encoder.encodeInto(text, this.bytes.subarray(this.length)).written;
  }

  copy(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  toBytes(): Uint8Array {
    return this.bytes.slice(0, this.length);
  }

  private grow(needed: number): void {
    if (needed > LARGEST) throw tooLarge();
    const bytes = new Uint8Array(Math.min(Math.max(needed, this.bytes.length * 2), LARGEST));
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}

export function tooLarge(): PlistError {
  return new PlistError("limit", "the output is larger than JavaScript can hold in one piece");
}
