import { PlistError } from "@plistkit/dsl";
import { relocate } from "@plistkit/dsl/internal";
import { serialize } from "@plistkit/runtime";
import { readSampleNodes } from "../samples.js";
import { schemaOf } from "../../emit/live-schema.js";
import { inferShape } from "../../infer/infer-shape.js";
import type { Rendered } from "../../template/read-result.js";

const SHOWN_FAULTS = 10;

/** A check that a result has the shape of the samples. It tells of all that differs. */
export function likeSamples(samples: readonly string[]): (rendered: Rendered) => void {
  const schema = schemaOf(inferShape(readSampleNodes(samples)), "error");
  return ({ node, placeOf }) => {
    const result = schema.safeParse(serialize(node, { format: "binary" }), {
      unknownKeys: "error",
    });
    if (result.ok) return;
    const faults = result.errors.slice(0, SHOWN_FAULTS).map((error) => {
      const place = placeOf(error.path ?? [], error.code === "unknown-key" ? "key" : "value");
      return relocate(error, place).message;
    });
    if (result.errors.length > SHOWN_FAULTS) faults.push("…");
    throw new PlistError(
      "type-mismatch",
      ["the result is not like the samples", ...faults].join("\n"),
    );
  };
}
