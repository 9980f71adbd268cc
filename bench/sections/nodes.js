import { against, figure, table, timeOf } from "../markdown.js";
import { MAIN_WORKLOADS } from "./speed.js";

export function nodes(lab) {
  const rows = lab.cells(MAIN_WORKLOADS, ["read xml", "read binary"]).map((cell) => {
    const [exact, plain] = ["parseNode", "plistkit"].map((name) => lab.time(name, cell));
    const peer = lab.fastestPeer(cell);
    return [
      cell.task,
      cell.workload,
      timeOf(exact),
      figure(exact?.ms / plain?.ms),
      against(exact?.ms / peer, { atMost: 1 }),
    ];
  });
  if (rows.length === 0) return [];
  return [
    "## Exact trees",
    "The goal is that `parseNode` takes no longer than the fastest peer takes for plain values.",
    table(["task", "workload", "parseNode", "times parse", "times the fastest peer"], rows),
  ];
}
