import { PlistError, toNode, type PlistInput } from "@plistkit/dsl";
import { narrowInteger, realNode } from "@plistkit/dsl/internal";
import { placeInText } from "@plistkit/runtime/internal";
import { parseDocument, visit, type Scalar, type YAMLError } from "yaml";
import { Spelled } from "./values.js";

/** YAML's own type for `{{plist x}}`, and the typed text for `<string>{{x}}</string>`. */
function keepSpelling({ value, source = "" }: Scalar): unknown {
  if (typeof value === "number") return new Spelled(source, realNode(value));
  // Too long for any plist integer, as the number of a SIM card is.
  if (typeof value === "bigint" && narrowInteger(value) === undefined) return source;
  const isTyped = typeof value === "bigint" || typeof value === "boolean" || value instanceof Date;
  return isTyped ? new Spelled(source, toNode(value as PlistInput)) : value;
}

function explain({ code, message }: YAMLError): string {
  if (code === "MULTIPLE_DOCS") return "expected one YAML document, found a second";
  if (code === "TAG_RESOLVE_FAILED") return `${message}; put text that starts with ! in quotes`;
  return message;
}

/** Dicts become Maps, which keep the order of keys such as `10` and `2`. */
export function parseYaml(text: string): unknown {
  const document = parseDocument(text, {
    intAsBigInt: true,
    merge: true,
    prettyErrors: false,
    stringKeys: true,
  });
  // An unknown tag is only a warning to YAML, but it swallows a password such as `!secret`.
  const fault =
    document.errors[0] ?? document.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
  if (fault) {
    const code = fault.code === "DUPLICATE_KEY" ? "duplicate-key" : "syntax";
    throw new PlistError(code, explain(fault), placeInText(text, fault.pos[0]));
  }
  visit(document, {
    Scalar(_key, scalar) {
      scalar.value = keepSpelling(scalar);
    },
    Alias(_key, alias, ancestors) {
      const target = alias.resolve(document);
      if (target && !ancestors.includes(target)) return;
      const reason = target
        ? `*${alias.source} stands inside its own anchor`
        : `there is no anchor &${alias.source}; put text that starts with * in quotes`;
      throw new PlistError("syntax", reason, placeInText(text, alias.range?.[0] ?? 0));
    },
  });
  try {
    return document.toJS({ mapAsMap: true, maxAliasCount: 100_000 });
  } catch (cause) {
    throw new PlistError("syntax", (cause as Error).message, { cause });
  }
}
