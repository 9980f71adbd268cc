export { generate, type GenerateOptions, type Sample } from "./generate.js";
export type { Override } from "./infer/overrides.js";
export { render, type RenderOptions } from "./template/render.js";
export { PlistError } from "@plistkit/dsl";
