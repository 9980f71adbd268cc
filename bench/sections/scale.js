import { statSync } from "node:fs";
import { node, script } from "../lab.js";
import { against, figure, table, timeOf } from "../markdown.js";

const LARGE_WORKLOADS = ["library", "curves", "profile"];
const SCALE = 10;
const MB = 1e6;

function growthOf(lab, contender, cell, format) {
  const [small, large] = [1, SCALE].map((times) => ({
    result: lab.time(contender, { ...cell, task: `${cell.operation} ${format}` }, times),
    size: statSync(`${lab.stem(cell.workload, times)}.${format}`).size,
  }));
  return { ...large, growth: large.result?.ms / large.size / (small.result?.ms / small.size) };
}

export function scale(lab) {
  const rows = lab.cells(LARGE_WORKLOADS).map((cell) => {
    const { size, result, growth } = growthOf(lab, "plistkit", cell, cell.format);
    const figures = [figure(size / MB), timeOf(result), against(growth, { atMost: 1.5 })];
    return [
      cell.task,
      cell.workload,
      ...figures,
      figure(growthOf(lab, "JSON", cell, "json").growth),
    ];
  });
  if (rows.length === 0) return [];
  return [
    "## Ten times the size",
    "Growth is the time for each byte over that at the usual size; the goal is at most 1.5.",
    table(["task", "workload", "MB", "ms", "growth", "JSON's growth"], rows),
  ];
}

function peak(lab, workload) {
  const file = `${lab.stem(workload, SCALE)}.xml`;
  const { size } = statSync(file);
  const bytes = Number(node([script("peak-memory"), file]));
  return [workload, figure(size / MB), figure(bytes / MB), against(bytes / size, { atMost: 5 })];
}

function retained(lab, format, input) {
  const file = `${lab.stem("library", SCALE)}.${format}`;
  const { size } = statSync(file);
  const bytes = Number(node(["--expose-gc", script("retained-memory"), file, input]));
  return [
    `${format} as ${input}`,
    figure(size / MB),
    against(bytes / MB, { atMost: size / MB / 10 }),
  ];
}

export function memory(lab) {
  const peaks = lab.workloads(LARGE_WORKLOADS).map((workload) => peak(lab, workload));
  const held = lab
    .workloads(["library"])
    .flatMap(() => [
      retained(lab, "xml", "bytes"),
      retained(lab, "xml", "text"),
      retained(lab, "binary", "bytes"),
    ]);
  return [
    "## Memory",
    "The peak resident size of a process that reads and parses XML at ten times the size, with Node and the file's bytes counted. The goal is under 5 times the file.",
    table(["workload", "file MB", "peak MB", "times the file"], peaks),
    "What stays in memory when one short string of the library is kept. The goal is under a tenth of the file.",
    table(["input", "file MB", "kept MB"], held),
  ];
}
