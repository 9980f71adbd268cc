// Trees of few keys and values, so that two random ones have much in common.
import fc from "fast-check";
import { date, integer, real } from "../src/index.js";

const scalar = fc.constantFrom(
  ...[1, 2, 0.5, NaN, "x", true, new Date(1000)],
  ...[integer(1), real(1), date({ seconds: 1.0001 })],
);

export const { dict: dicts, value: values } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3, depthIdentifier: "value" }, scalar, tie("dict"), tie("array")),
  dict: fc.dictionary(fc.constantFrom("id", "a", "b"), tie("value"), { maxKeys: 3 }),
  array: fc.array(fc.oneof(tie("value"), fc.record({ id: scalar, a: tie("value") })), {
    maxLength: 3,
  }),
}));
