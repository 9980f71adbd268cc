import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { labProfile, summarize } from "../src/lab.js";
import { Profile } from "../src/profile.js";

test("a payload that no sample had is written and read back", () => {
  const xml = Profile.serialize(labProfile("R&D <lab>"));
  const profile = Profile.parse(xml);
  expect(profile.PayloadContent.map(summarize)).toEqual(["Wi-Fi Lab (WPA2)", "com.apple.dock"]);
  expect(profile.PayloadContent).toMatchObject([{ Password: "R&D <lab>" }, { autohide: true }]);
  expect(Profile.serialize(profile)).toBe(xml);
});

test("a known payload with a wrong field is an error", () => {
  const xml = readFileSync(new URL("../samples/security.mobileconfig", import.meta.url), "utf8");
  const broken = xml.replace("<integer>600</integer>", "<string>600</string>");
  expect(() => Profile.parse(broken)).toThrow("PayloadContent/0/idleTime");
});
