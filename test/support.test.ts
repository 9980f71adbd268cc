// Other tests trust these helpers to notice a fault.
import { dict, integer, real, toNode } from "@plistkit/dsl";
import fc from "fast-check";
import { expect, it } from "vitest";
import { HOLDS, trees } from "./support/arbitraries.js";
import { expectSameTree } from "./support/compare.js";
import { describePlistutil, plistutilConvert } from "./support/plistutil.js";
import { describePython, plistlibRead, plistlibWrite } from "./support/python.js";
import { compile } from "./support/typescript.js";

it.each([
  ["key order", { a: 1, b: 2 }, { b: 2, a: 1 }],
  ["integer and real", [integer(1)], [real(1)]],
  ["the sign of zero", real(0), real(-0)],
  ["an item more", [1, 2], [1]],
  ["an item less", [1], [1, 2]],
  ["a comment", dict().comment("why").key("a").integer(1), { a: 1 }],
])("the exact comparison notices %s", (_, a, b) => {
  expect(() => expectSameTree(toNode(a), toNode(b))).toThrow();
  expectSameTree(toNode(a), toNode(a));
});

it("compiles fixtures strictly, and runs them", async () => {
  const program = compile({
    "good.ts":
      'import { real } from "@plistkit/dsl"; export const n = real(1); console.log(n.kind);',
    "bad.ts": "export const first: number = [1, 2].slice()[0];",
  });
  expect(program.errors).toEqual([expect.stringMatching(/^bad\.ts:1: .*undefined/)]);
  expect(program.run("good.ts").stdout).toBe("real\n");
  expectSameTree((await program.load("good.ts")).n, real(1));
});

describePython("plistlib", () => {
  it.each(["xml", "binary"] as const)("reads back the trees that it writes as %s", (format) => {
    const nodes = fc.sample(trees(HOLDS.plistlib), 200);
    const read = plistlibRead(plistlibWrite(nodes, format) as Uint8Array[]);
    nodes.forEach((node, index) => expectSameTree(read[index], node));
  });

  it("reports what it cannot read", () => {
    expect(plistlibRead(["nonsense"])).toEqual([expect.any(Error)]);
  });
});

describePlistutil("plistutil", () => {
  it("converts a file, and reports what it cannot read", () => {
    const xml = '<?xml version="1.0"?><plist version="1.0"><true/></plist>';
    const results = plistutilConvert([xml, "<plist><dict> is cut off"], "binary");
    expect(results).toEqual([expect.any(Uint8Array), expect.any(Error)]);
  });
});
