import { element } from "./dom.js";

const WORD_BYTES = 4;

function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, "0");
}

/** Lines of offset, hex and ASCII. */
export function hexDump(bytes: Uint8Array): HTMLElement {
  const lineBytes = matchMedia("(max-width: 640px)").matches ? 8 : 16;
  const hexWidth = 2 * lineBytes + lineBytes / WORD_BYTES;
  const dump = element("pre", "hex");
  for (let offset = 0; offset < bytes.length; offset += lineBytes) {
    const line = [...bytes.subarray(offset, offset + lineBytes)];
    const digits = line.map((byte, at) => hex(byte, 2) + ((at + 1) % WORD_BYTES ? "" : " "));
    const text = line.map((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : "·"));
    dump.append(
      element("span", "comment", `${hex(offset, 4)}  `),
      digits.join("").padEnd(hexWidth),
      element("span", "string", ` ${text.join("")}\n`),
    );
  }
  return dump;
}
