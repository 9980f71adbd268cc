import { PlistError, type ErrorPlace } from "@plistkit/dsl";
import { encodeUtf8, LONE_SURROGATE } from "./bytes.js";
import { decode, detectEncoding, unitWidth, UTF8 } from "./encodings.js";
import { placeInText, Positions } from "./positions.js";

/** A text file as UTF-8, which is all that the readers know, and what it was before. */
export class TextSource {
  readonly firstKeyWins = false;
  readonly bytes: Uint8Array;
  /** The encoding of the original; a string counts as UTF-8. */
  readonly encoding: string;
  /** Where the text starts, after any byte-order mark. */
  readonly start: number;
  private positions: Positions | undefined = undefined;

  constructor(readonly original: string | Uint8Array) {
    if (typeof original === "string") {
      refuseLoneSurrogates(original);
      this.encoding = UTF8;
      this.bytes = encodeUtf8(original);
    } else {
      this.encoding = detectEncoding(original);
      this.bytes = this.encoding === UTF8 ? original : encodeUtf8(decode(original, this.encoding));
    }
    const { bytes } = this;
    this.start =
      bytes.length > 2 && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  }

  /** The place of an offset into `bytes`, in terms of the original. */
  place(offset: number): ErrorPlace {
    const positions = (this.positions ??= new Positions(this.bytes, this.start));
    const { line, column, characters, units } = positions.at(offset);
    const excerpt = positions.excerpt(offset);
    return { line, column, offset: this.originalOffset(offset, characters, units), excerpt };
  }

  private originalOffset(offset: number, characters: number, units: number): number | undefined {
    if (typeof this.original === "string") return units;
    if (this.encoding === UTF8) return offset;
    const width = unitWidth(this.encoding);
    if (width) return width * (width === 2 ? units : characters);
    const isSingleByte = this.positions!.at(this.bytes.length).characters === this.original.length;
    return isSingleByte ? characters : undefined;
  }
}

function refuseLoneSurrogates(text: string): void {
  const index = text.search(LONE_SURROGATE);
  if (index < 0) return;
  const reason = "expected text, found half of a surrogate pair; the string was probably cut";
  throw new PlistError("encoding", reason, placeInText(text, index));
}
