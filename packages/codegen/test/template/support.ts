import { PlistError, toValue } from "@plistkit/dsl";
import { render, type RenderOptions } from "../../src/template/render.js";

export function value(template: string, data: unknown = {}, options?: RenderOptions) {
  return toValue(render(template, data, options));
}

/** The error that `action` throws. */
export function thrown(action: () => unknown): PlistError {
  try {
    action();
  } catch (error) {
    if (error instanceof PlistError) return error;
    throw error;
  }
  throw new Error("expected a PlistError, but nothing was thrown");
}

export function failure(template: string, data: unknown = {}, options?: RenderOptions) {
  return thrown(() => render(template, data, options));
}
