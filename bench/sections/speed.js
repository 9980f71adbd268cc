import { statSync } from "node:fs";
import { PEERS } from "../contenders.js";
import { PEER_CAP_MS } from "../lab.js";
import { against, figure, table, timeOf } from "../markdown.js";
import { geometricMean } from "../statistics.js";

export const MAIN_WORKLOADS = ["info", "library", "curves"];

const lead = (lab, cell) => lab.fastestPeer(cell) / lab.time("plistkit", cell)?.ms;

function race(lab, cells, goalOf) {
  const names = ["plistkit", ...Object.keys(PEERS)].filter((name) =>
    cells.some((cell) => lab.time(name, cell)),
  );
  const rows = cells.map((cell) => [
    cell.task,
    cell.workload,
    figure(statSync(`${lab.stem(cell.workload)}.${cell.format}`).size / 1000),
    ...names.map((name) => timeOf(lab.time(name, cell))),
    timeOf(lab.time("JSON", { ...cell, task: `${cell.operation} json` })),
    against(lead(lab, cell), goalOf(cell)),
  ]);
  return table(["task", "workload", "kB", ...names, "JSON", "lead"], rows);
}

export function speed(lab) {
  const cells = lab.cells(MAIN_WORKLOADS);
  if (cells.length === 0) return [];
  const results = race(lab, cells, () => ({ atLeast: 2.5 }));
  const leads = cells.map((cell) => lead(lab, cell)).filter(Number.isFinite);
  return [
    "## Reading and writing",
    `Median milliseconds between bytes and plain values. The lead is the fastest peer's time over plistkit's; the goal is 2.5. "capped" did not finish in ${PEER_CAP_MS / 1000} s, "fails" threw, and "wrong" gave another value.`,
    results,
    `Geometric mean of ${leads.length} leads: ${against(geometricMean(leads), { atLeast: 4 })}. The goal is 4.`,
  ];
}

export function data(lab) {
  const cells = lab.cells(["profile"]);
  if (cells.length === 0) return [];
  const copies = cells
    .filter((cell) => cell.format === "binary")
    .flatMap((cell) => {
      const copy = lab.time("copy", { ...cell, task: "copy binary" });
      const own = lab.time("plistkit", cell);
      // A copy that gets fresh pages from the system takes many times longer, which flatters us.
      return Object.entries({ median: "ms", fastest: "fastest" }).map(([call, field]) => {
        const [ours, plain] = [own?.[field], copy?.[field]];
        return [cell.task, call, figure(ours), figure(plain), against(ours / plain, { atMost: 3 })];
      });
    });
  return [
    "## Mostly data",
    "The goal for XML is a lead over every peer that decodes base64. The goal for binary is 3 times a plain copy of the file's bytes.",
    race(lab, cells, ({ format }) => (format === "xml" ? { atLeast: 1 } : {})),
    ...(copies.length > 0
      ? [table(["task", "call", "plistkit", "copy", "times the copy"], copies)]
      : []),
  ];
}
