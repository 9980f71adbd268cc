import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { run } from "../../../test/support/commands.js";
import { tempProject } from "../../../test/support/folders.js";
import { compile } from "../../../test/support/typescript.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
function chainOf(length) {
  const keys = Array.from({ length }, (_, index) => `\n.key("Key ${index}").integer(${index})`);
  return `import { dict } from "@plistkit/dsl";\ndict()${keys.join("")}`;
}

const program = compile(
  {
    "accepted.ts": fixture("accepted.ts"),
    "refused.ts": fixture("refused.ts"),
    "long-twice.ts": `${chainOf(100)}.key("Key 7");`,
  },
  { noEmit: true },
);

it.each(["accepted.ts", "refused.ts"])("the compiler agrees with %s", (name) => {
  expect(program.errorsIn(name)).toEqual([]);
});

it("a chain of 300 keys type-checks", () => {
  // On Node's usual stack, the compiler gives up at about this length whatever the types are.
  const tsc = [
    "--stack-size=1100",
    "node_modules/typescript/bin/tsc",
    "--noEmit",
    "--strict",
    "--skipLibCheck",
  ];
  const cwd = tempProject({ "long.ts": `${chainOf(300)}.build();` });
  const outcome = run(process.execPath, [...tsc, "long.ts"], { cwd });
  expect(outcome).toMatchObject({ status: 0, stdout: "" });
});

it("the error for a key given twice names the key and the way out", () => {
  expect(program.errorsIn("long-twice.ts")).toEqual([
    expect.stringContaining("The key 'Key 7' is given twice. To overwrite it, use .replace()"),
  ]);
});
