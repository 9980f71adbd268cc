// Makes the files and starts the processes. It loads no workload itself: on Linux a child's peak
// memory starts at its parent's size.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CONTENDERS, PEERS, TASKS } from "./contenders.js";

export const ROOT = join(import.meta.dirname, "..");
export const PLISTKIT = join(ROOT, "packages/runtime/bin/plistkit.js");
export const PLIST_CODEGEN = join(ROOT, "packages/codegen/bin/plist-codegen.js");
export const PEER_CAP_MS = 10_000;
/** A process can be unlucky with its core or its heap, so a quick task gets several. */
const MOST_PROCESSES = 3;
const QUICK_MS = 600;

export function script(name) {
  return join(import.meta.dirname, "processes", `${name}.js`);
}

/** Runs Node, and returns what it prints. */
export function node(args, timeout) {
  return execFileSync(process.execPath, args, { encoding: "utf8", timeout });
}

export class Lab {
  folder = mkdtempSync(join(tmpdir(), "plistkit-bench-"));
  #results = new Map();

  /** `selection` has the `operations`, `formats`, `workloads` and `contenders` to measure. */
  constructor(selection) {
    this.selection = selection;
    // Generated modules import the runtime from here.
    symlinkSync(join(ROOT, "node_modules"), join(this.folder, "node_modules"), "junction");
    writeFileSync(join(this.folder, "package.json"), '{ "type": "module" }');
  }

  /** The selected among these workloads. */
  workloads(names) {
    return names.filter((name) => this.selection.workloads.includes(name));
  }

  /** Each selected task on each selected one of these workloads. */
  cells(workloads, tasks = TASKS) {
    const { operations, formats } = this.selection;
    return tasks.flatMap((task) => {
      const [operation, format] = task.split(" ");
      if (!operations.includes(operation) || !formats.includes(format)) return [];
      return this.workloads(workloads).map((workload) => ({ task, operation, format, workload }));
    });
  }

  /** The path of a workload's files, without their extension. */
  stem(workload, scale = 1) {
    const stem = join(this.folder, `${workload}-${scale}`);
    if (!existsSync(`${stem}.v8`)) node([script("write-workload"), workload, String(scale), stem]);
    return stem;
  }

  /** `{ ms }` or `{ failure }`; undefined if the contender is not selected or lacks the task. */
  time(contender, { task, workload }, scale = 1) {
    if (!this.selection.contenders.includes(contender)) return undefined;
    if (!CONTENDERS[contender].tasks.includes(task)) return undefined;
    const label = `${contender}: ${task} ${workload} x${scale}`;
    if (!this.#results.has(label)) {
      const result = this.#best(contender, task, this.stem(workload, scale));
      if (result.reason) console.error(`${label}: ${result.reason}`);
      if (result.failure && !(contender in PEERS)) process.exitCode = 1;
      this.#results.set(label, result);
    }
    return this.#results.get(label);
  }

  /** The time of the fastest peer that gives the right result. */
  fastestPeer(cell) {
    const times = Object.keys(PEERS).flatMap((peer) => this.time(peer, cell)?.ms ?? []);
    return times.length > 0 ? Math.min(...times) : undefined;
  }

  close() {
    rmSync(this.folder, { recursive: true });
  }

  #best(...task) {
    let best = this.#measure(...task);
    for (let count = 1; count < MOST_PROCESSES && best.ms < QUICK_MS; count++) {
      const next = this.#measure(...task);
      if (next.ms < best.ms) best = next;
    }
    return best;
  }

  #measure(contender, task, stem) {
    const args = ["--expose-gc", script("time-task"), contender, task, stem];
    try {
      return JSON.parse(node(args, contender in PEERS ? PEER_CAP_MS : undefined));
    } catch (error) {
      return { failure: error.code === "ETIMEDOUT" ? "capped" : "fails" };
    }
  }
}
