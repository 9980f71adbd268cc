import { PlistError } from "@plistkit/dsl";
import { camelCase } from "@plistkit/runtime/internal/schema";
import Handlebars from "handlebars";
import { pascalCase } from "../naming/identifiers.js";
import type { Shape } from "../shape/types.js";
import { modelOf } from "./model.js";
import type { EmitOptions } from "./module.js";

function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>|&~#$]/g, "\\$&").replace(/\s*[\n\r]\s*/g, " ");
}

const HELPERS = {
  eq: (a: unknown, b: unknown) => a === b,
  json: (value: unknown) => JSON.stringify(value),
  join: (items: readonly unknown[], separator: unknown) =>
    items.join(typeof separator === "string" ? separator : ", "),
  markdown: (text: unknown) => escapeMarkdown(String(text ?? "")),
  lowerCase: (text: unknown) => String(text ?? "").toLowerCase(),
  camelCase: (text: unknown) => camelCase(String(text ?? "")),
  pascalCase: (text: unknown) => pascalCase(String(text ?? "")),
};

type Helper = (...args: unknown[]) => unknown;

/** Handlebars' strict mode checks `{{typo}}`, but hands `{{#if typo}}` an undefined in silence. */
function refusingUndefined(name: string, helper: Helper): Helper {
  return function (this: unknown, ...args) {
    if (args.includes(undefined)) {
      const { loc } = args.at(-1) as { loc: hbs.AST.SourceLocation };
      const reason = `an argument of "${name}" is not in the model`;
      throw new Handlebars.Exception(reason, { type: "", loc });
    }
    return helper.apply(this, args);
  };
}

function toPlistError(error: unknown, file: string | undefined): PlistError {
  const { message, lineNumber, column } = error as Error & { lineNumber?: number; column?: number };
  const parseError = /^(?:Parse|Lexical) error on line (\d+)[:.]\s*/.exec(message);
  const reason = message
    .slice(parseError?.[0].length)
    .replace(/ - \d+:\d+$/, "")
    .replace(/ not defined in .*/s, " is not in the model");
  return new PlistError("template", parseError ? `cannot parse the template:\n${reason}` : reason, {
    file,
    line: parseError ? Number(parseError[1]) : lineNumber,
    column: column === undefined ? undefined : column + 1,
    cause: error,
  });
}

/** Renders a shape through the user's Handlebars template. Nothing is escaped unless it asks. */
export function emitTemplate(
  shape: Shape,
  template: string,
  options: EmitOptions & { readonly filename?: string | undefined },
): string {
  const model = modelOf(shape, options);
  const handlebars = Handlebars.create();
  const { if: when, unless, each, with: within } = handlebars.helpers;
  const helpers = { ...HELPERS, if: when, unless, each, with: within };
  for (const [name, helper] of Object.entries(helpers)) {
    handlebars.registerHelper(name, refusingUndefined(name, helper as Helper));
  }
  try {
    return handlebars.compile(template, { noEscape: true, strict: true })(model);
  } catch (error) {
    throw toPlistError(error, options.filename);
  }
}
