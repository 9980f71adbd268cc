import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { readPoints, withDsl, withGeneratedBuilder } from "./curve.js";

try {
  const { values, positionals } = parseArgs({
    options: { dsl: { type: "boolean" } },
    allowPositionals: true,
  });
  const [table] = positionals;
  if (table === undefined) throw new Error("usage: main.js TABLE [--dsl]");
  const build = values.dsl ? withDsl : withGeneratedBuilder;
  process.stdout.write(build(readPoints(readFileSync(table, "utf8"))));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
