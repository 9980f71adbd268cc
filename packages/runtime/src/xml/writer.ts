import { InputWalker, type DictParts } from "@plistkit/dsl/internal";
import { oneOf } from "../options.js";
import { UID_KEY } from "../reading/uid-dict.js";
import { base64Length, writeBase64 } from "../scalars/base64.js";
import { DATE_WITHOUT_TEXT, formatDate } from "../scalars/date.js";
import { formatShortestReal, LONGEST_REAL, writeAppleReal } from "../scalars/format-real.js";
import { byteClass, LONE_SURROGATE } from "../text/bytes.js";
import { commentParts, Layout, type WriteOptions } from "../writing/layout.js";
import type { Output } from "../writing/output.js";
import { escapeXml, xmlComment } from "./escape.js";

const HEADER = [
  '<?xml version="1.0" encoding="UTF-8"?>',
  '<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">',
  '<plist version="1.0">',
];
const UNESCAPED = /* @__PURE__ */ byteClass(/[^&<>\r]/);
const DEEPEST_DATA = 8;

export class XmlWriter extends InputWalker<void> {
  private readonly layout: Layout;
  private readonly isShortest: boolean;

  constructor(
    private readonly out: Output,
    private readonly options: WriteOptions,
  ) {
    super(options);
    this.layout = new Layout(options, "\t");
    this.isShortest = oneOf("reals", options.reals, ["apple", "shortest"]) === "shortest";
  }

  write(input: unknown): void {
    const { out, layout } = this;
    const hasEnvelope = this.options.envelope !== false;
    if (hasEnvelope) for (const line of HEADER) out.ascii(line + layout.newline);
    out.ascii(layout.opening());
    this.visit(input);
    out.ascii(layout.newline);
    if (hasEnvelope) out.ascii(`</plist>${layout.newline}`);
  }

  protected string(value: string): void {
    this.out.ascii("<string>");
    this.text(value);
    this.out.ascii("</string>");
  }

  protected integer(value: number | bigint): void {
    this.element("<integer>", `${value}`, "</integer>");
  }

  protected real(value: number): void {
    const { out } = this;
    if (this.isShortest) return this.element("<real>", formatShortestReal(value + 0), "</real>");
    out.ascii("<real>");
    out.reserve(LONGEST_REAL);
    out.length = writeAppleReal(out.bytes, out.length, value);
    out.ascii("</real>");
  }

  protected boolean(value: boolean): void {
    this.out.ascii(value ? "<true/>" : "<false/>");
  }

  protected date(seconds: number): void {
    const text = formatDate(seconds) ?? this.fail("unsupported-value", DATE_WITHOUT_TEXT);
    this.element("<date>", text, "</date>");
  }

  /** Apple shortens the lines as the indentation grows, as if a tab were eight columns wide. */
  protected data(bytes: Uint8Array): void {
    const { out, layout } = this;
    const level = Math.min(layout.depth + this.depth, DEEPEST_DATA);
    const bytesALine = 57 - 6 * level;
    const lineStart = layout.lineStart(level);
    out.ascii("<data>");
    out.reserve(
      base64Length(bytes.length) + Math.ceil(bytes.length / bytesALine) * lineStart.length,
    );
    for (let start = 0; start < bytes.length; start += bytesALine) {
      out.ascii(lineStart);
      const end = Math.min(start + bytesALine, bytes.length);
      out.length = writeBase64(bytes, start, end, out.bytes, out.length);
    }
    this.newLine(0);
    out.ascii("</data>");
  }

  protected uid(value: number): void {
    this.dict({ keys: [UID_KEY], values: [value] });
  }

  protected null(): void {
    this.fail("unsupported-value", "XML has no null; leave the value out, or write binary or JSON");
  }

  protected set(items: readonly unknown[]): void {
    if (this.options.coerce) return this.array(items);
    this.fail("unsupported-value", "XML has no set; write binary, or an array with coerce");
  }

  protected array(items: readonly unknown[]): void {
    const { out } = this;
    if (items.length === 0) return out.ascii("<array/>");
    out.ascii("<array>");
    for (let index = 0; index < items.length; index++) {
      this.newLine(1);
      this.child(index, items[index]);
    }
    this.newLine(0);
    out.ascii("</array>");
  }

  protected dict({ keys, values, comments }: DictParts): void {
    const { out } = this;
    if (keys.length === 0) return out.ascii("<dict/>");
    out.ascii("<dict>");
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!;
      if (comments?.[index] !== undefined) this.comment(comments[index]!, key);
      this.newLine(1);
      out.ascii("<key>");
      this.text(key, key);
      out.ascii("</key>");
      this.newLine(1);
      this.child(key, values[index]);
    }
    this.newLine(0);
    out.ascii("</dict>");
  }

  private comment(comment: string, key: string): void {
    for (const part of commentParts(comment, this.layout.newline)) {
      this.newLine(1);
      this.unicode(xmlComment(part), key);
    }
  }

  private element(opening: string, ascii: string, closing: string): void {
    this.out.ascii(opening);
    this.out.ascii(ascii);
    this.out.ascii(closing);
  }

  private newLine(levelsIn: number): void {
    this.out.ascii(this.layout.lineStart(this.layout.depth + this.depth + levelsIn));
  }

  /** Copies ASCII that needs no escape, which is nearly all text, and leaves the rest to `unicode`. */
  private text(value: string, key?: string): void {
    const { out } = this;
    out.reserve(value.length);
    const { bytes, length } = out;
    let index = 0;
    for (; index < value.length; index++) {
      const code = value.charCodeAt(index);
      if (code > 0x7f || UNESCAPED[code] === 0) break;
      bytes[length + index] = code;
    }
    out.length = length + index;
    if (index < value.length) this.unicode(escapeXml(value.slice(index)), key);
  }

  private unicode(text: string, key?: string): void {
    if (LONE_SURROGATE.test(text)) {
      const reason = "the text has half of a surrogate pair, which XML cannot hold; binary can";
      this.fail("unsupported-value", reason, key);
    }
    this.out.utf8(text);
  }
}
