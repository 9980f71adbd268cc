import { real } from "@plistkit/dsl";
import { parseNode, serialize } from "@plistkit/runtime";
import fc from "fast-check";
import { expect, it } from "vitest";
import { HOLDS, trees } from "./support/arbitraries.js";
import { expectSameTree } from "./support/compare.js";
import { describePlistutil, plistutilConvert } from "./support/plistutil.js";
import { describePython, plistlibRead, plistlibWrite, python } from "./support/python.js";

describePython("plistlib", () => {
  const samples = fc.sample(trees(HOLDS.plistlib), 500);

  it.each(["xml", "binary"] as const)("reads our %s, and we read its", (format) => {
    const ours = plistlibRead(samples.map((tree) => serialize(tree, { format })));
    const theirs = plistlibWrite(samples, format);
    samples.forEach((tree, index) => {
      expectSameTree(ours[index], tree);
      expectSameTree(parseNode(theirs[index] as Uint8Array), tree);
    });
  });

  it("never writes a smaller binary file", () => {
    const theirs = plistlibWrite(samples, "binary") as Uint8Array[];
    expect(
      samples.filter(
        (tree, at) => serialize(tree, { format: "binary" }).length > theirs[at]!.length,
      ),
    ).toEqual([]);
  });

  it("agrees on %.17g for 100,000 doubles", () => {
    const sample = (arbitrary, count) => fc.sample(fc.noBias(arbitrary), count);
    const scaled = (mantissas, min, max) =>
      fc.tuple(mantissas, fc.integer({ min, max })).map(([n, e]) => n * 2 ** e);
    // An odd number over 2^k has k decimals and ends in 5; with 18 digits in all, it is a tie.
    const ties = fc.integer({ min: 2, max: 25 }).chain((k) => {
      const [min, max] = [Math.ceil(1e17 / 5 ** k / 2), Math.min(1e18 / 5 ** k, 2 ** 53) / 2 - 1];
      return fc
        .integer({ min: Math.min(min, Math.floor(max)), max: Math.floor(max) })
        .map((n) => (2 * n + 1) / 2 ** k);
    });
    const doubles = [
      ...sample(fc.double({ noNaN: true, noDefaultInfinity: true }), 25_000),
      ...sample(fc.float({ noNaN: true, noDefaultInfinity: true }), 15_000),
      ...sample(scaled(fc.integer({ min: 2 ** 52, max: 2 ** 53 - 1 }), -75, 6), 25_000),
      ...sample(scaled(fc.integer({ min: 1, max: 2 ** 24 }), -45, 0), 15_000),
      ...sample(ties, 20_000),
    ].map((value) => value || 1);
    const expected = python(
      "import sys\nfor line in sys.stdin: print('%.17g' % float(line))",
      doubles.join("\n"),
    ).split("\n");
    const xml = serialize(doubles.map(real));
    const written = [...xml.matchAll(/<real>(.*?)</g)].map((match) => match[1]);
    expect(written).toHaveLength(100_000);
    expect(written.filter((text, index) => text !== expected[index])).toEqual([]);
    expect(parseNode(xml).items.filter(({ value }, index) => value !== doubles[index])).toEqual([]);
  });
});

describePlistutil("plistutil", () => {
  // Debian's version refuses an empty key and the names of NaN and the infinities.
  const holds = {
    ...HOLDS.plistlib,
    kinds: ["string", "integer", "real", "boolean", "data"],
    nonFinite: false,
    keys: fc.stringMatching(/^[a-zé&]{1,20}$/),
  };
  const samples = fc.sample(trees(holds), 60);

  it.each([
    ["binary", "xml"],
    ["xml", "binary"],
  ] as const)("turns our %s into %s that we read the same", (from, to) => {
    const converted = plistutilConvert(
      samples.map((tree) => serialize(tree, { format: from })),
      to,
    );
    samples.forEach((tree, index) =>
      expectSameTree(parseNode(converted[index] as Uint8Array), tree),
    );
  });
});
