import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { run } from "../../../test/support/commands.js";
import { compile } from "../../../test/support/typescript.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const keys = Array.from({ length: 300 }, (_, index) => `\n.key("Key ${index}").integer(${index})`);
const chain = `import { dict } from "@plistkit/dsl";\nconst chain = dict()${keys.join("")};\n`;

const program = compile(
  {
    "accepted.ts": fixture("accepted.ts"),
    "refused.ts": fixture("refused.ts"),
    "long.ts": `${chain}chain.build();`,
    "long-twice.ts": `${chain}chain.key("Key 7");`,
  },
  { noEmit: true },
);

it.each(["accepted.ts", "refused.ts"])("the compiler agrees with %s", (name) => {
  expect(program.errorsIn(name)).toEqual([]);
});

it("a chain of 300 keys type-checks", () => {
  // In a process of its own: a compiler that has warmed up uses less stack than a user's does.
  const tsc = ["node_modules/typescript/bin/tsc", "--noEmit", "--strict", "--skipLibCheck"];
  const outcome = run(process.execPath, [...tsc, "long.ts"], { cwd: program.folder });
  expect(outcome).toMatchObject({ status: 0, stdout: "" });
});

it("the error for a key given twice names the key and the way out", () => {
  expect(program.errorsIn("long-twice.ts")).toEqual([
    expect.stringContaining("The key 'Key 7' is given twice. To overwrite it, use .replace()"),
  ]);
});
