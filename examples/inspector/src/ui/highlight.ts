import { element, wrapMatches } from "./dom.js";

// The name of the group that matches is the class that colours it.
const XML =
  /(?<comment><[?!][^>]*>)|(?<tag><[^>]*>)|(?<key>(?<=<key>)[^<]+)|(?<string>[^<\s][^<]*)/g;
const BRACES = new RegExp(
  [
    /(?<comment>\/\*[^]*?\*\/|(?<!\S)\/\/.*)/,
    /(?<key>(?:"(?:\\.|[^"\\\n])*"|\b\w+)(?=\??:| =))/,
    /(?<string>"(?:\\.|[^"\\\n])*")/,
    /(?<keyword>\b(?:import|from|export|interface|type|const|as|true|false|null)\b)/,
    /(?<number><[^<>\n]*\d[^<>\n]*>|(?<![\w.])-?\d[\d.e+-]*\b)/,
  ]
    .map((part) => part.source)
    .join("|"),
  "g",
);

/** Colours XML, or any of the languages with braces, well enough to read. */
export function highlight(code: string): HTMLElement {
  const pieces = wrapMatches(code, code.startsWith("<?xml") ? XML : BRACES, (match) => {
    const [name] = Object.entries(match.groups!).find(([, text]) => text !== undefined)!;
    return element("span", name, match[0]);
  });
  return element("pre", "code", pieces);
}
