import { real, toNode } from "@plistkit/dsl";
import { describe, expect, it } from "vitest";
import { expectSameTree } from "../../../../test/support/compare.js";
import { serialize } from "../../src/index.js";
import * as plist from "../../src/schema/index.js";

describe("key", () => {
  const App = plist.dict({
    id: plist.key("CFBundleIdentifier", plist.string()),
    scale: plist.optional(plist.key("Scale", plist.real())),
  });

  it("renames in both directions, for the untyped writer too", () => {
    const node = toNode({ CFBundleIdentifier: "a", id: "other", Scale: real(2) });
    const app = App.fromNode(node);
    expect(Object.entries(app)).toEqual(Object.entries({ id: "a", scale: 2 }));
    expectSameTree(App.toNode(app), node);
    expectSameTree(toNode(app), node);
  });

  it("gives paths in the plist's keys", () => {
    expect(() => App.toNode({ id: 1 })).toThrow("(at CFBundleIdentifier)");
  });

  it("refuses the key in place of its property", () => {
    expect(() => App.toNode({ id: "a", Scale: 1 })).toThrow('expected the property "scale"');
  });
});

describe("a faulty schema", () => {
  const A = plist.dict({ kind: plist.literal("a") });
  it.each([
    ["expected a schema", () => plist.dict({ a: plist.string })],
    ["two members", () => plist.dict({ a: plist.string(), b: plist.key("a", plist.string()) })],
    ["no member", () => plist.dict({}, { order: ["a"] })],
    ["a literal()", () => plist.variants("type", [A]).toNode({})],
    ["its own tag", () => plist.variants("kind", [A, A]).toNode({})],
  ])("says %s", (message, define) => expect(define).toThrow(message));
});

describe("union", () => {
  it("goes by plist type, and reports from inside the member", () => {
    const KeepAlive = plist.union([plist.boolean(), plist.dict({ Crashed: plist.boolean() })]);
    expect(KeepAlive.fromNode(toNode(true))).toBe(true);
    expect(() => KeepAlive.toNode({ Crashed: 1 })).toThrow("(at Crashed)");
    expect(() => KeepAlive.parse("x")).toThrow("expected a boolean or a dict, found a string");
  });

  it("tries members of one type in order, and reports the closest", () => {
    const Size = plist.union([
      plist.dict({ w: plist.integer(), h: plist.integer() }),
      plist.dict({ r: plist.real() }),
    ]);
    expectSameTree(Size.toNode({ r: 1 }), toNode({ r: real(1) }));
    expect(() => Size.fromNode(toNode({ r: "1" }))).toThrow("expected a real, found a string");
  });

  it.each([
    [[plist.integer(), plist.real()]],
    [[plist.real(), plist.integer()]],
    [[plist.string(), plist.real()]],
  ])("keeps integers and reals apart (%#)", (members) => {
    const Numbers = plist.array(plist.union(members));
    const node = toNode([1, real(1), 1.5]);
    expectSameTree(Numbers.toNode(Numbers.parse(serialize(node))), node);
  });
});

describe("variants", () => {
  const members = [
    plist.dict({ type: plist.key("Type", plist.literal("a")), x: plist.real() }),
    plist.dict({ type: plist.key("Type", plist.literal("b")) }),
  ];
  const Closed = plist.variants("type", members);
  const Open = plist.openVariants("type", members);

  it("lists the tags when it is closed", () => {
    expect(() => Closed.parse("{Type = c;}")).toThrow('expected one of "a", "b", found "c"');
    expect(() => Closed.toNode({ type: "c" })).toThrow("(at Type)");
  });

  it("keeps an unknown variant whole when it is open", () => {
    const node = toNode({ y: real(1), Type: "c", type: 1, z: { n: real(2) } });
    const value = Open.parse(serialize(node), { unknownKeys: "keep" });
    expect([Open.tagOf(value), value.y]).toEqual(["c", 1]);
    expectSameTree(Open.toNode(value), node);
  });

  it("never falls back for a known tag, or for none", () => {
    expect(() => Open.fromNode(toNode({ Type: "a", x: "1" }))).toThrow("expected a real");
    expect(() => Open.other("a", {})).toThrow('"x" is missing');
    expect(() => Open.fromNode(toNode({ x: 1 }))).toThrow('"Type" is missing');
    expect(() => Open.fromNode(toNode({ Type: 1 }))).toThrow("expected a string");
    expect(() => Open.fromNode(toNode([]))).toThrow("expected a dict");
  });

  it("builds other variants from any input", () => {
    const value = Open.other("c", { n: real(1), Type: "old" });
    expectSameTree(Open.toNode(value), toNode({ Type: "c", n: real(1) }));
  });
});

describe("convert", () => {
  const Link = plist.convert(plist.string(), {
    read: (text) => new URL(text),
    write: (url) => url.href,
  });
  const Site = plist.dict({ Links: plist.array(plist.union([Link, plist.integer()])) });

  it("runs in both directions", () => {
    const node = toNode({ Links: ["https://example.org/", 7] });
    const site = Site.fromNode(node);
    expect(site.Links[0].host).toBe("example.org");
    expectSameTree(Site.toNode(site), node);
  });

  it("turns what it throws into a fault with a place", () => {
    const { errors } = Site.safeParse(serialize({ Links: ["nowhere"] }));
    expect(errors).toMatchObject([{ code: "invalid-value", path: ["Links", 0], line: 7 }]);
    expect(errors[0].cause).toBeInstanceOf(TypeError);
  });
});
