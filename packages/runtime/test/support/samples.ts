import { serialize } from "../../src/index.js";

export { faultOf } from "../../../dsl/test/faults.js";

export const envelope = (body: string) => `<plist version="1.0">${body}</plist>`;
export const fragment = (input, options = {}) =>
  serialize(input, { envelope: false, compact: true, ...options });

export const fromHex = (text: string) =>
  new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));
export const toHex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");

const bigEndian = (value: number, width: number) => value.toString(16).padStart(2 * width, "0");

/** A binary plist of the given objects, in hexadecimal, made without our writer. */
export function bplist(
  objects: string[],
  { header = "bplist00", offsetWidth = 4, refWidth = 1, root = 0, gap = "" } = {},
): Uint8Array {
  let end = header.length;
  const bodies = objects.map((object) => object.replaceAll(" ", ""));
  const offsets = bodies.map((body) => (end += body.length / 2) - body.length / 2);
  const table = offsets.map((offset) => bigEndian(offset, offsetWidth)).join("");
  const widths = bigEndian(offsetWidth * 256 + refWidth, 8);
  const trailer = widths + [objects.length, root, end].map((n) => bigEndian(n, 8)).join("");
  return fromHex(toHex(Buffer.from(header, "latin1")) + bodies.join("") + table + gap + trailer);
}

/** Arrays that each hold the next one twice. */
export function doublingBomb(levels: number): Uint8Array {
  const arrays = Array.from({ length: levels }, (_, at) => `a2${bigEndian(at + 1, 1).repeat(2)}`);
  return bplist([...arrays, "09"]);
}

export function encode(text: string, encoding: string): Uint8Array {
  if (encoding === "utf-8") return new Uint8Array(Buffer.from(text));
  const isWide = encoding.startsWith("utf-32");
  const little = isWide
    ? Buffer.from(Uint32Array.from([...text], (letter) => letter.codePointAt(0)!).buffer)
    : Buffer.from(text, "utf16le");
  return new Uint8Array(
    encoding.endsWith("le") ? little : isWide ? little.swap32() : little.swap16(),
  );
}

export const UNICODE_ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"];

export function withWarnings(read: (options) => unknown) {
  const warnings: unknown[] = [];
  return { value: read({ onWarning: (warning) => warnings.push(warning) }), warnings };
}
