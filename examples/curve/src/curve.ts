import { dict } from "@plistkit/dsl";
import { serialize } from "@plistkit/runtime";
import { readColumns } from "./cgats.js";
import { Plot } from "./plot.js";

/** An archived NSColor. */
const COLOR = Buffer.from(
  "BAtzdHJlYW10eXBlZIHoA4QBQISEhAdOU0NvbG9yAISECE5TT2JqZWN0AIWEAWMChARmZmZmg7oehT2DZmYmP4NmZiY/AYY=",
  "base64",
);

// The other system keeps these as 32-bit floats.
const LINE_WIDTH = Math.fround(0.004);
const POINTS_DIAMETER = Math.fround(0.015);
const PRECISION = Math.fround(0.0001);

/** A bare fragment, for the third level of a file that is indented by four spaces. */
const LAYOUT = { envelope: false, depth: 2, indent: 4 };

/** The cyan curve, as points such as "{0.05, 0.053871}". */
export function readPoints(table: string): string[] {
  // Twelve digits keep every measured one, and drop the noise of dividing in binary.
  const fraction = (percent: number) => Number((percent / 100).toPrecision(12));
  const rows = readColumns(table, ["SAMPLE_NAME", "CMYK_C"]);
  return rows.map((row) => `{${row.map(fraction).join(", ")}}`);
}

export function withDsl(points: readonly string[]): string {
  // prettier-ignore
  const plot = dict()
    .key("Color").data(COLOR)
    .key("Curve").dict((curve) => curve
      .key("Interpolation").integer(5)
      .key("Points").array(points))
    .key("Line Width").real(LINE_WIDTH)
    .key("Points Diameter").real(POINTS_DIAMETER)
    .key("Precision").real(PRECISION)
    .build();
  return serialize(plot, LAYOUT);
}

export function withGeneratedBuilder(points: readonly string[]): string {
  const plot = Plot.builder()
    .color(COLOR)
    .curve((curve) => curve.interpolation(5).points(points))
    .lineWidth(LINE_WIDTH)
    .pointsDiameter(POINTS_DIAMETER)
    .precision(PRECISION)
    .build();
  return Plot.serialize(plot, LAYOUT);
}
