import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { tempFolder } from "../../../../test/support/folders.js";
import { failure, value } from "./support.js";

let folder: string;
let options: { filename: string; partials: string };

beforeAll(() => {
  folder = tempFolder({
    "app/certs/ca.der": Uint8Array.of(0, 255),
    "app/..dots.hbs": "<false/>",
    "app/near.plist.hbs": "\uFEFF<true/>\r\n",
    "shared/payloads/wifi.hbs": '{{file "logo.png"}}',
    "shared/logo.png": Uint8Array.of(1),
    "app-secrets/key.hbs": "<true/>",
  });
  symlinkSync(join(folder, "app-secrets"), join(folder, "app/link"));
  options = { filename: join(folder, "app/t.hbs"), partials: join(folder, "shared") };
});

it("reads files and partials below the template's folder and the folder of partials", () => {
  const template =
    '<array>{{file "certs/ca.der"}}{{> near}}{{> payloads/wifi}}{{> "..dots"}}</array>';
  expect(value(template, {}, options)).toEqual([
    Uint8Array.of(0, 255),
    true,
    Uint8Array.of(1),
    false,
  ]);
});

it.each(["{{file name}}", '{{> (lookup . "name")}}'])("keeps %s from other folders", (template) => {
  for (const name of [
    "../app-secrets/key.hbs",
    join(folder, "app-secrets/key.hbs"),
    "link/key.hbs",
  ]) {
    expect(failure(template, { name }, options).reason).toMatch(/outside the template's folder/);
  }
});

it("says what is missing", () => {
  expect(failure('{{file "certs"}}', {}, options).reason).toMatch(/no file "certs"/);
  expect(failure("{{> naer}}", {}, options).reason).toMatch(/did you mean "near"/);
  expect(failure('{{file "certs/ca.der"}}').reason).toMatch(/filename/);
});
