import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { readPoints, withDsl, withGeneratedBuilder } from "./curve.js";

/** Windows programs may save the table as UTF-16. */
function readText(path: string): string {
  const bytes = readFileSync(path);
  return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);
}

try {
  const { values, positionals } = parseArgs({
    options: { dsl: { type: "boolean" } },
    allowPositionals: true,
  });
  const [table] = positionals;
  if (table === undefined) throw new Error("usage: main.js TABLE [--dsl]");
  const build = values.dsl ? withDsl : withGeneratedBuilder;
  process.stdout.write(build(readPoints(readText(table))));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
