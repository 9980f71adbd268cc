import { PlistError } from "@plistkit/dsl";
import { quote } from "@plistkit/dsl/internal";

/** What a generated module, or the code that a compiler makes of it, refers to. */
export const GLOBALS: ReadonlySet<string> = new Set(
  "Array Date Object Promise Record ReadonlySet Set Symbol Uint8Array plist".split(" "),
);

const KEYWORDS = new Set(
  `any arguments as asserts await bigint boolean break case catch class const continue debugger
  default delete do else enum eval export exports extends false finally for function globalThis if
  implements import in infer instanceof interface intrinsic keyof let never new null number object
  package private protected public readonly require return static string super switch symbol then
  this throw true try typeof undefined unique unknown var void while with yield`.split(/\s+/),
);

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** Joins the words of a text and keeps their inner capitals: "CFBundle URL-types" gives "CFBundleURLTypes". */
export function pascalCase(text: string): string {
  const words = text.match(/(?:(?=\p{ID_Continue})[\p{L}\p{M}\p{Nd}])+/gu) ?? [];
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join("");
}

export function isTypeName(name: string): boolean {
  return IDENTIFIER.test(name) && !KEYWORDS.has(name) && !GLOBALS.has(name);
}

/** A safe name for the root type, from any text, such as the stem of a file's name. */
export function typeNameFor(text: string): string {
  const name = pascalCase(text);
  return [name, `${name}Plist`].find(isTypeName) ?? `Plist${name}`;
}

/** Refuses a name from the user that would break the module. */
export function checkTypeName(name: string): void {
  if (isTypeName(name)) return;
  const problem = !IDENTIFIER.test(name)
    ? "it is not an identifier"
    : GLOBALS.has(name)
      ? "the generated module needs that name itself"
      : "it is a reserved word";
  const reason = `${quote(name)} cannot name a type: ${problem}; try ${quote(typeNameFor(name))}`;
  throw new PlistError("invalid-option", reason);
}
