// The usual .env libraries skip a line that they cannot read and cut `pass#word` at the `#`.
import { PlistError } from "@plistkit/dsl";
import { placeInText } from "@plistkit/runtime/internal";

const BLANKS_AND_COMMENTS = /(?:\s|#.*)*/y;
const NAME = /(?:export[ \t]+)?([\p{L}\p{N}_.-]+)[ \t]*=/uy;
const QUOTED = /[ \t]*(?:"([^"\\]*(?:\\[^][^"\\]*)*)"|'([^']*)')[ \t]*(?:#[^\n]*)?(?:\n|$)/y;
const UNQUOTED = /(?![ \t]*["'])[^\n]*/y;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

function readEscapes(text: string): string {
  return text.replace(/\\([nrt"\\$])/g, (_escape, letter: string) => ESCAPES[letter] ?? letter);
}

/** `NAME=value` lines. Every value is text, and `$OTHER` is never expanded. */
export function parseDotenv(text: string): Map<string, string> {
  const values = new Map<string, string>();
  let index = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = index;
    const match = pattern.exec(text);
    if (match) index = pattern.lastIndex;
    return match;
  };
  const fail = (reason: string): never => {
    // No excerpt: these files hold secrets, and messages end up in build logs.
    throw new PlistError("syntax", reason, { ...placeInText(text, index), excerpt: undefined });
  };
  for (take(BLANKS_AND_COMMENTS); index < text.length; take(BLANKS_AND_COMMENTS)) {
    const name = take(NAME)?.[1] ?? fail("expected NAME=value");
    const [raw, doubleQuoted, singleQuoted] =
      take(QUOTED) ??
      take(UNQUOTED) ??
      fail(`expected the value of ${name} to end with its closing quote`);
    if (doubleQuoted !== undefined) values.set(name, readEscapes(doubleQuoted));
    else values.set(name, singleQuoted ?? raw.replace(/[ \t]#[^]*/, "").trim());
  }
  return values;
}
