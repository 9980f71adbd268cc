import { PlistError } from "@plistkit/dsl";
import { decodeText } from "@plistkit/runtime/internal";

export type Warn = (message: string) => void;

/** Unicode text with LF line ends. */
export function decodeLines(bytes: Uint8Array): string {
  return decodeText(bytes).replace(/\r\n?/g, "\n");
}

function hasByteOrderMark([first, second]: Uint8Array): boolean {
  return first === 0xef ? second === 0xbb : first === 0xff || first === 0xfe;
}

/** A stray byte in UTF-8 must not turn all its other accents into Windows-1252. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const wide = new TextDecoder().decode(bytes).match(/[^\0-\x7f]/gu) ?? [];
  return wide.filter((character) => character === "\uFFFD").length * 2 <= wide.length;
}

/** Like `decodeText`, but what is not Unicode is Windows-1252, as Excel saves it. */
export function decodeSpreadsheet(bytes: Uint8Array, warn: Warn): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    const isBrokenUnicode = hasByteOrderMark(bytes) || bytes.includes(0) || isMostlyUtf8(bytes);
    if (!(error instanceof PlistError) || isBrokenUnicode) throw error;
    // Without `stream`, some versions of Node decode Latin-1 instead, and lose € and curly quotes.
    const text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
    // Windows-1252 leaves these five bytes unused, so this is some other code page.
    if (/[\x81\x8d\x8f\x90\x9d]/.test(text)) throw error;
    const word = /[^\s,;"]*[^\0-\x7f][^\s,;"]*/.exec(text)?.[0];
    warn(`not UTF-8, so read as Windows-1252; if "${word}" looks wrong, save it as CSV UTF-8`);
    return text;
  }
}
