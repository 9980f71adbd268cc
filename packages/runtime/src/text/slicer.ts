import { decodeLatin1 } from "./bytes.js";

const WINDOW_BITS = 14;
const KEY_SLOTS = 1024;
const LONGEST_KEY = 64;

// Keys repeat within a file and from file to file. A string that the engine has already seen as a
// property name is many times faster to use as one again, so the latest keys are kept.
const cachedKeys: string[] = /* @__PURE__ */ new Array<string>(KEY_SLOTS).fill("");
const cachedBytes = /* @__PURE__ */ new DataView(new ArrayBuffer(KEY_SLOTS * LONGEST_KEY));

/**
 * Makes strings of ranges of a file, taken as Latin-1. Slicing one decoded text is faster than
 * decoding each range, but a slice keeps its whole text alive, so the text comes in small windows.
 */
export class Slicer {
  readonly view: DataView;
  private readonly windows: (string | undefined)[];

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.windows = new Array<undefined>((bytes.length >>> WINDOW_BITS) + 1);
  }

  slice(start: number, end: number): string {
    const index = start >>> WINDOW_BITS;
    if (index !== end >>> WINDOW_BITS) return decodeLatin1(this.bytes, start, end);
    const base = index * (1 << WINDOW_BITS);
    const window = (this.windows[index] ??= this.decodeWindow(base));
    return window.slice(start - base, end - base);
  }

  /** The same as `slice`, for text that is likely to have come before. */
  key(start: number, end: number): string {
    const { view } = this;
    const length = end - start;
    // Keys that start with a digit are mostly ids, which would only push out the others.
    if (length < 4 || length > LONGEST_KEY || this.bytes[start]! <= 0x39) {
      return this.slice(start, end);
    }
    const last = length - 4;
    const tail = view.getInt32(start + last, true);
    const middle = view.getInt32(start + (last >> 1), true);
    const slot = (Math.imul(Math.imul(tail, 31) + middle + length, 0x9e3779b1) >>> 22) | 0;
    const home = slot * LONGEST_KEY;
    const cached = cachedKeys[slot]!;
    if (cached.length === length && cachedBytes.getInt32(home + last, true) === tail) {
      let at = 0;
      while (at < last && cachedBytes.getInt32(home + at, true) === view.getInt32(start + at, true))
        at += 4;
      if (at >= last) return cached;
    }
    for (let at = 0; at < length; at++) cachedBytes.setUint8(home + at, this.bytes[start + at]!);
    return (cachedKeys[slot] = decodeLatin1(this.bytes, start, end));
  }

  private decodeWindow(base: number): string {
    return decodeLatin1(this.bytes, base, Math.min(base + (1 << WINDOW_BITS), this.bytes.length));
  }
}
