import { describe, it } from "vitest";

/** A `describe` for tests that need something optional. Without it, they say that they skipped. */
export function describeWhen(available: boolean, reason: string) {
  return (name: string, suite: () => void): void => {
    if (available) describe(name, suite);
    else {
      it(name, ({ skip }) => {
        // The default reporter counts skipped tests but does not give their reasons.
        console.warn(`skipped: ${reason}`);
        skip(reason);
      });
    }
  };
}
