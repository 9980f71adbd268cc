import { readFileSync, writeFileSync } from "node:fs";
import { node, PLIST_CODEGEN } from "../lab.js";
import { against, table, timeOf } from "../markdown.js";
import { MAIN_WORKLOADS } from "./speed.js";

async function writeModule(stem) {
  const { transform } = await import("esbuild");
  node([PLIST_CODEGEN, `${stem}.xml`, "--name", "Sample", "--out", `${stem}.ts`]);
  const { code } = await transform(readFileSync(`${stem}.ts`), { loader: "ts" });
  writeFileSync(`${stem}.js`, code);
}

export async function generated(lab) {
  for (const workload of lab.workloads(MAIN_WORKLOADS)) await writeModule(lab.stem(workload));
  const rows = lab.cells(MAIN_WORKLOADS).map((cell) => {
    const [typed, untyped] = ["generated", "plistkit"].map((name) => lab.time(name, cell));
    const ratio = against(typed?.ms / untyped?.ms, { atMost: 2 });
    return [cell.task, cell.workload, timeOf(typed), timeOf(untyped), ratio];
  });
  if (rows.length === 0) return [];
  return [
    "## Generated modules",
    "The goal is at most 2 times the untyped call.",
    table(["task", "workload", "generated", "untyped", "ratio"], rows),
  ];
}
