// Lines and columns. Nothing here runs until there is a fault to report.
import type { ErrorPlace } from "@plistkit/dsl";
import { encodeUtf8, showUtf8 } from "./bytes.js";

const LF = 0x0a;
const CR = 0x0d;
const STRIDE = 1024;
const CONTEXT_BYTES = 60;

export interface Position {
  line: number;
  column: number;
  /** Code points before it. */
  characters: number;
  /** UTF-16 units before it. */
  units: number;
}

function isContinuation(byte: number | undefined): boolean {
  return ((byte ?? 0) & 0xc0) === 0x80;
}

/** Finds positions in UTF-8. It keeps one at every stride, so many faults do not take n² steps. */
export class Positions {
  private readonly marks: Position[];

  /** `start` is where the text begins, after any byte-order mark. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly start: number,
  ) {
    this.marks = [{ line: 1, column: start > 0 ? 0 : 1, characters: 0, units: 0 }];
  }

  at(offset: number): Position {
    const { marks } = this;
    const index = Math.floor(offset / STRIDE);
    while (marks.length <= index) {
      marks.push(this.advance(marks.length - 1, marks.length * STRIDE));
    }
    return this.advance(index, offset);
  }

  /** The line around `offset`, clipped, with a caret below it. */
  excerpt(offset: number): string {
    const { bytes } = this;
    const isBreak = (at: number): boolean => bytes[at] === LF || bytes[at] === CR;
    let [from, to] = [offset, offset];
    while (from > this.start && !isBreak(from - 1) && offset - from < CONTEXT_BYTES) from--;
    while (to < bytes.length && !isBreak(to) && to - offset < CONTEXT_BYTES) to++;
    while (from < offset && isContinuation(bytes[from])) from++;
    while (to > offset && isContinuation(bytes[to])) to--;
    const opening = from > this.start && !isBreak(from - 1) ? "…" : "";
    const closing = to < bytes.length && !isBreak(to) ? "…" : "";
    const before = printable(opening + showUtf8(bytes, from, offset)).trimStart();
    const after = printable(showUtf8(bytes, offset, to) + closing);
    return `  ${before}${after}`.trimEnd() + `\n  ${" ".repeat([...before].length)}^`;
  }

  private advance(index: number, end: number): Position {
    const { bytes } = this;
    let { line, column, characters, units } = this.marks[index]!;
    for (let offset = index * STRIDE; offset < end; offset++) {
      const byte = bytes[offset]!;
      if (isContinuation(byte)) continue;
      characters++;
      units += byte >= 0xf0 ? 2 : 1;
      column++;
      if (byte === LF || (byte === CR && bytes[offset + 1] !== LF)) {
        line++;
        column = 1;
      }
    }
    return { line, column, characters, units };
  }
}

/** A file's control characters must not reach a terminal. */
function printable(text: string): string {
  return text.replaceAll("\t", " ").replace(/\p{Cc}/gu, "·");
}

/** The place of a UTF-16 index in a text. */
export function placeInText(text: string, index: number): ErrorPlace {
  const positions = new Positions(encodeUtf8(text), text.startsWith("\uFEFF") ? 3 : 0);
  const offset = encodeUtf8(text.slice(0, index)).length;
  const { line, column } = positions.at(offset);
  return { line, column, offset: index, excerpt: positions.excerpt(offset) };
}
