import { PlistError } from "../src/index.js";

/** The `PlistError` that an action throws. */
export function faultOf(action: () => unknown): PlistError {
  try {
    action();
  } catch (error) {
    if (error instanceof PlistError) return error;
    throw error;
  }
  throw new Error("expected a PlistError, but nothing was thrown");
}
