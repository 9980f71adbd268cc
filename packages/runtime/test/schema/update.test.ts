import { expect, it } from "vitest";
import { detectFormat, serialize } from "../../src/index.js";
import * as plist from "../../src/schema/index.js";

const Pen = plist.dict({ Name: plist.optional(plist.string()), Width: plist.real() });

const SOURCE = [
  '<plist version="1.0">',
  "  <dict>",
  "    <!-- in points -->",
  "    <key>Width</key>",
  "    <real>0.50</real>",
  "    <key>Unknown</key>",
  "    <real>1.0</real>",
  "    <key>Name</key>",
  "    <string>R&#38;D</string>",
  "  </dict>",
  "</plist>",
].join("\r\n");

it("changes nothing for the same value", () => {
  expect(Pen.update(SOURCE, (pen) => pen)).toBe(SOURCE);
});

it("changes one line, and keeps a real a real", () => {
  expect(Pen.update(SOURCE, (pen) => ({ ...pen, Width: 2 }))).toBe(SOURCE.replace("0.50", "2"));
});

it("takes a value that was changed in place", () => {
  const updated = Pen.update(SOURCE, (pen) => (delete pen.Name, pen));
  expect(updated.split("\r\n")).toEqual(SOURCE.split("\r\n").toSpliced(7, 2));
});

it("gives bytes for bytes, in the same format", () => {
  const source = serialize({ Width: 0.5 }, { format: "binary" });
  const updated = Pen.update(source, (pen) => ({ ...pen, Name: "a" }));
  expect(detectFormat(updated)).toBe("binary");
  expect(Pen.parse(updated)).toMatchObject({ Name: "a", Width: 0.5 });
});

it("checks the new value", () => {
  expect(() => Pen.update(SOURCE, (pen) => ({ ...pen, Width: "2" }))).toThrow("(at Width)");
});

it("leaves the other numbers of a copied array as they are", () => {
  const source = "<array><integer>1</integer><real>2.0</real><real>3</real></array>";
  for (const item of [plist.real(), plist.unknown()]) {
    const updated = plist.array(item).update(source, (items) => [...items.slice(0, 2), 0.5]);
    expect(updated).toBe(source.replace("3", "0.5"));
  }
});
