import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Info } from "../src/info.js";
import { insecureHosts, release } from "../src/release.js";

const source = readFileSync(new URL("../samples/ios-app.plist", import.meta.url), "utf8");

test("a release changes two lines", () => {
  const expected = source.replace(">1.4.0<", ">1.5.0<").replace(">41<", ">42<");
  expect(release(source, "1.5.0")).toBe(expected);
});

test("the hosts without TLS are found", () => {
  expect(insecureHosts(Info.parse(source))).toEqual(["staging.example.com"]);
});
