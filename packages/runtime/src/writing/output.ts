import { PlistError } from "@plistkit/dsl";
import { concatBytes, decodeLatin1, writeAscii } from "../text/bytes.js";
import type { Stamp } from "./stamp.js";

const BUFFER_SIZE = 1 << 16;
/** From this size on, bytes are not worth copying into the buffer and out again. */
const LONG_RUN = 512;
const LARGEST = 2 ** 31 - 1;
const encoder = /* @__PURE__ */ new TextEncoder();

/** Allocating a buffer takes longer than writing a small plist, so one is kept for the next call. */
let spare: Output | undefined;

/**
 * Collects text or bytes through one small buffer, which is emptied whenever it fills. A buffer that
 * grew instead would be copied at each doubling. After `reserve`, a writer may fill `bytes` itself
 * and move `length`.
 */
export class Output {
  bytes = new Uint8Array(BUFFER_SIZE);
  view = new DataView(this.bytes.buffer);
  length = 0;
  /** What has left the buffer: `pieces` if the result is bytes, else `text`. */
  private pieces: Uint8Array[] | undefined = undefined;
  private text = "";
  private flushed = 0;

  static collectText(write: (output: Output) => void): string {
    const output = Output.borrow(undefined, write);
    const { text } = output;
    output.giveBack();
    return text;
  }

  static collectBytes(write: (output: Output) => void): Uint8Array {
    const pieces: Uint8Array[] = [];
    Output.borrow(pieces, write).giveBack();
    // The last piece is always our own copy.
    return pieces.length === 1 ? pieces[0]! : concatBytes(pieces);
  }

  private static borrow(pieces: Uint8Array[] | undefined, write: (output: Output) => void): Output {
    const output = spare ?? new Output();
    spare = undefined;
    output.pieces = pieces;
    write(output);
    output.flush();
    return output;
  }

  /** How many bytes have been written in all. */
  get position(): number {
    return this.flushed + this.length;
  }

  reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.makeRoom(count);
  }

  stamp({ length, words }: Stamp): void {
    this.reserve(length + 8);
    const { view, length: start } = this;
    for (let at = 0; at < words.length; at++) view.setFloat64(start + 8 * at, words[at]!, true);
    this.length = start + length;
  }

  ascii(text: string): void {
    this.reserve(text.length);
    this.length = writeAscii(this.bytes, this.length, text);
  }

  /** In a text result this passes the buffer by, which then holds only ASCII and needs no decoding. */
  unicode(text: string): void {
    if (this.pieces) {
      this.reserve(text.length * 3);
      this.length += encoder.encodeInto(text, this.bytes.subarray(this.length)).written;
    } else {
      this.flush();
      this.text += text;
    }
  }

  /** Only for a result of bytes. They must not change until it is complete. */
  raw(bytes: Uint8Array): void {
    if (bytes.length < LONG_RUN) {
      this.reserve(bytes.length);
      this.bytes.set(bytes, this.length);
      this.length += bytes.length;
    } else {
      this.flush();
      this.pieces!.push(bytes);
      this.flushed += bytes.length;
    }
  }

  private flush(): void {
    if (this.pieces) this.pieces.push(this.bytes.slice(0, this.length));
    else this.text += decodeLatin1(this.bytes, 0, this.length);
    this.flushed += this.length;
    this.length = 0;
    if (this.flushed > LARGEST) throw tooLarge();
  }

  private makeRoom(count: number): void {
    this.flush();
    if (count <= this.bytes.length) return;
    if (count > LARGEST) throw tooLarge();
    this.bytes = new Uint8Array(count);
    this.view = new DataView(this.bytes.buffer);
  }

  private giveBack(): void {
    this.pieces = undefined;
    this.text = "";
    this.flushed = 0;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    if (this.bytes.length === BUFFER_SIZE) spare = this;
  }
}

export function tooLarge(): PlistError {
  return new PlistError("limit", "the output is larger than JavaScript can hold in one piece");
}
