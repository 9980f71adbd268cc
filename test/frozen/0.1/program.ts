import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { generate, render } from "@plistkit/codegen";
import { dict, diff, equals, getIn, merge, real, setIn, toValue, uid } from "@plistkit/dsl";
import { detectFormat, edit, lint, parse, parseNode, PlistError, serialize } from "@plistkit/runtime";
import { editPlistFile, readPlistFileSync, writePlistFileSync } from "@plistkit/runtime/node";
import * as plist from "@plistkit/runtime/schema";
import chain from "./generated/chain.js";
import { Conditions, Settings, Step, StepWait } from "./generated/settings.js";

// Stored plists
for (const format of ["xml", "binary", "gnustep"] as const) {
  const bytes = readFileSync(`stored/settings.${format}`);
  assert.equal(detectFormat(bytes), format);
  assert.deepEqual(diff(parseNode(bytes), chain), []);
  assert.deepEqual(Buffer.from(Settings.serialize(Settings.parse(bytes), { format })), bytes);
}
for (const format of ["openstep", "strings", "json"]) {
  assert.deepEqual(readPlistFileSync(`stored/words.${format}`), { "a b": 'é\n"😀\\', list: ["x"] });
}

// The generated module
const source = readFileSync("samples/a.plist", "utf8");
const settings: Settings = Settings.parse(source);
const mode: "fast" | "safe" = settings.Mode;
assert.deepEqual(
  [mode, settings.number, settings.Serial, settings.Env["LANG"], settings.Owner, settings.Saved],
  ["fast", 41, 2n ** 64n - 1n, "C", uid(3), new Date("2026-01-31T12:00:00Z")],
);
assert.equal(settings.Menu.Children[0]?.Children[0]?.Title, "Recent");
assert.deepEqual(Settings.parse(readFileSync("samples/b.plist")).Tags, new Set(["a"]));
assert.equal(Settings.safeParse("<dict/>").ok, false);
assert.equal(
  Settings.update(source, (value) => ({ ...value, "Line Width": 3 })),
  source.replace("<real>2</real>", "<real>3</real>"),
);

const built = Settings.builder(settings)
  .lineWidth(1)
  .keepAlive(Conditions.builder().crashed(false))
  .steps([StepWait.builder().seconds(2), Step.other("unzip", { into: "app" })])
  .set("Name", "Notes")
  .build();
assert.deepEqual(built.Steps.map((step) => (step.kind === "wait" ? step.seconds : Step.tagOf(step))), [2, "unzip"]);
assert.deepEqual(getIn(Settings.toNode(built), "Line Width"), real(1));
// @ts-expect-error A required key is missing.
assert.throws(() => Settings.builder().build(), PlistError);

// A schema written by hand
const Link = plist.convert(plist.string(), { read: (text) => new URL(text), write: (url) => url.href });
const Action = plist.variants("kind", [plist.dict({ kind: plist.literal("open"), from: plist.key("URL", Link) })]);
assert.equal(Action.parse('{ kind = open; URL = "https://example.org/"; }').from.host, "example.org");

// The untyped functions
const node = dict().key("a").real(1).key("b").array((b) => b.string("x")).build();
assert.deepEqual(toValue(merge(node, { b: ["y"] }, { arrays: "union" })), { a: 1, b: ["x", "y"] });
assert(equals(edit(serialize(node)).set("a", 2).toNode(), setIn(node, "a", real(2))));
assert.throws(() => parse("<integer>1x</integer>"), { code: "syntax", line: 1, column: 10 });
assert.equal(lint("<true></true>")[0]?.code, "long-boolean");
assert.deepEqual(toValue(render("<string>{{a}}</string>", { a: "<&>" })), "<&>");
assert.match(await generate([{ name: "pen.plist", content: "{ a = b; }" }]), /interface Pen\b/);

writePlistFileSync("scratch.plist", node, { format: "binary" });
await editPlistFile("scratch.plist", (editor) => editor.delete("b"));
assert.deepEqual(readPlistFileSync("scratch.plist"), { a: 1 });
