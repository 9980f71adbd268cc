// Runs before each test file, so that every property test is repeatable.
import fc from "fast-check";

/** Set PLIST_SEED to try other inputs. */
export const SEED = Number(process.env.PLIST_SEED ?? 2001);

fc.configureGlobal({ seed: SEED });
