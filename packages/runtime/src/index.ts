export { PlistError } from "@plistkit/dsl";
export type { PlistInput, PlistNode, PlistObject, PlistValue } from "@plistkit/dsl";
export type { Format, ParseOptions, PlistSource, SerializeOptions } from "./options.js";
export { detectFormat, parse, parseNode } from "./parse.js";
export { serialize } from "./serialize.js";
