import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readPoints, withDsl, withGeneratedBuilder } from "../src/curve.js";

const read = (name: string) => readFileSync(new URL(`../${name}`, import.meta.url), "utf8");
const table = read("run.cgats");

it.each([withDsl, withGeneratedBuilder])("%o gives the fragment byte for byte", (build) => {
  expect(build(readPoints(table))).toBe(read("expected.xml"));
});

it("refuses a damaged table", () => {
  expect(() => readPoints(table.replace("5.3871", "5,3871"))).toThrow("row 2 has no number");
  expect(() => readPoints(table.slice(0, 500))).toThrow("no complete DATA section");
});
