import { dict, integer, PlistError, real, toNode, uid } from "@plistkit/dsl";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { describe, expect, it } from "vitest";
import { serialize } from "../../src/index.js";
import * as plist from "../../src/schema/index.js";

const Job = plist.dict({
  Label: plist.string(),
  Nice: plist.optional(plist.integer()),
  Limits: plist.optional(plist.dict({ Load: plist.real() })),
  Arguments: plist.optional(plist.array(plist.string())),
});

function faultOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(PlistError);
    return error;
  }
  throw new Error("nothing was thrown");
}

describe("parse", () => {
  it.each(["xml", "binary", "json"])("gives bare plain values from %s", (format) => {
    const job = { Label: "a", Nice: 1, Limits: { Load: 0.5 }, Arguments: ["x"] };
    const value = Job.parse(serialize(job, { format }));
    expect(value).toStrictEqual(job);
    expect(Object.getOwnPropertySymbols(value)).toEqual([]);
  });

  it("names the path, both types and the line of a mismatch", () => {
    const error = faultOf(() => Job.parse(serialize({ Label: "a", Arguments: ["x", 2] })));
    expect(error).toMatchObject({ code: "type-mismatch", path: ["Arguments", 1], line: 10 });
    expect(error.message).toContain("expected a string, found an integer (at Arguments/1)");
    expect(error.message).toContain("<integer>2</integer>");
  });

  it("points at a likely typo when a key is missing", () => {
    const error = faultOf(() => Job.parse(serialize({ Lable: "a" })));
    expect(error).toMatchObject({ code: "missing-key", path: ["Label"], line: 4 });
    expect(error.message).toContain('"Lable"');
  });

  it("refuses unknown keys on request, at any depth", () => {
    const source = serialize({ Label: "a", Limits: { Load: 1.5, Lode: 2 } });
    expect(Job.parse(source).Limits.Lode).toBeUndefined();
    const error = faultOf(() => Job.parse(source, { unknownKeys: "error" }));
    expect(error).toMatchObject({ code: "unknown-key", path: ["Limits", "Lode"], line: 11 });
    expect(error.message).toContain('did you mean "Load"?');
    expect(faultOf(() => Job.parse(source, { unknownKeys: "strict" })).code).toBe("invalid-option");
  });

  it("takes no whole real for an integer", () => {
    const error = faultOf(() => Job.parse(serialize({ Label: "a", Nice: real(1) })));
    expect(error.reason).toBe("expected an integer, found a real");
  });

  it("never rounds an integer", () => {
    const source = serialize([2n ** 63n + 1n]);
    expect(plist.array(plist.bigInteger()).parse(source)).toEqual([2n ** 63n + 1n]);
    for (const item of [plist.integer(), plist.real()]) {
      expect(faultOf(() => plist.array(item).parse(source)).message).toContain(
        "9223372036854775809",
      );
    }
  });

  it("hands the reading options on, and warns once", () => {
    const source = "<plist><dict><key>A</key><true/><key>A</key><false/></dict></plist>";
    const warnings = [];
    Job.safeParse(source, { onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toHaveLength(1);
    expect(faultOf(() => Job.parse(source, { duplicateKeys: "error" })).code).toBe("duplicate-key");
  });
});

describe("safeParse", () => {
  it("gives every fault", () => {
    const { ok, errors } = Job.safeParse(serialize({ Nice: "1", Arguments: [1, "x", true] }));
    expect(ok).toBe(false);
    expect(errors.map((error) => error.path.join("/"))).toEqual([
      "Nice",
      "Arguments/0",
      "Arguments/2",
      "Label",
    ]);
  });

  it("gives a broken file as a fault too", () => {
    expect(Job.safeParse("<plist><dict>")).toMatchObject({ errors: [{ code: "syntax" }] });
  });

  it("gives a good value", () => {
    expect(Job.safeParse("{Label = a;}")).toEqual({ ok: true, value: { Label: "a" } });
  });
});

describe("fromNode", () => {
  it("shares no bytes with the node", () => {
    const node = dict().key("Icon").data(Uint8Array.of(1)).build();
    plist.dict({ Icon: plist.data() }).fromNode(node).Icon[0] = 9;
    expect(node.entries[0].value.value[0]).toBe(1);
  });

  it("reads any root", () => {
    expect(plist.integer().fromNode(integer(3))).toBe(3);
    expect(plist.uid().fromNode(uid(3))).toEqual(uid(3));
    expect(plist.nil().fromNode(toNode(null))).toBe(null);
    expect(plist.set(plist.string()).fromNode(toNode(new Set(["a"])))).toEqual(new Set(["a"]));
  });
});

describe("serialize", () => {
  it.each([
    [{}, "missing-key", ["Label"]],
    [{ Label: undefined }, "missing-key", ["Label"]],
    [{ Label: null }, "type-mismatch", ["Label"]],
    [{ Label: "a", Nice: 1.5 }, "type-mismatch", ["Nice"]],
    [{ Label: "a", Nice: 2 ** 60 }, "type-mismatch", ["Nice"]],
    [{ Label: "a", Limits: { Load: "1" } }, "type-mismatch", ["Limits", "Load"]],
    [{ Label: "a", Arguments: [undefined] }, "type-mismatch", ["Arguments", 0]],
    [{ Label: "a", Other: { run() {} } }, "invalid-value", ["Other", "run"]],
    [[], "type-mismatch", []],
  ])("checks %o", (value, code, path) => {
    expect(faultOf(() => Job.serialize(value))).toMatchObject({ code, path });
  });

  it("refuses an invalid date and a cycle", () => {
    expect(faultOf(() => plist.date().serialize(new Date(NaN))).code).toBe("invalid-value");
    const Tree = plist.dict({ kids: plist.array(plist.lazy(() => Tree)) });
    const tree = { kids: [] };
    tree.kids.push(tree, tree);
    expect(faultOf(() => Tree.serialize(tree))).toMatchObject({ code: "cycle", path: ["kids", 0] });
    expect(Tree["~standard"].validate(tree).issues).toHaveLength(1);
  });

  it("writes -0 as the integer 0", () => {
    expect(plist.integer().toNode(-0)).toEqual(integer(0));
    expect(plist.union([plist.string(), plist.integer()]).toNode(-0)).toEqual(integer(0));
  });
});

describe("Standard Schema", () => {
  const { validate, version } = (Job satisfies StandardSchemaV1)["~standard"];

  it("passes a good value through", () => {
    expect(version).toBe(1);
    expect(validate({ Label: "a", Limits: { Load: 1 } })).toStrictEqual({
      value: { Label: "a", Limits: { Load: 1 } },
    });
  });

  it("lists the issues of a bad one", () => {
    expect(validate({ Label: 1, Arguments: [true] })).toEqual({
      issues: [
        { message: "expected a string, found an integer", path: ["Label"] },
        { message: "expected a string, found a boolean", path: ["Arguments", 0] },
      ],
    });
  });
});
