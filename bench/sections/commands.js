import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { node, PLIST_CODEGEN, PLISTKIT, script } from "../lab.js";
import { against, figure, table } from "../markdown.js";
import { median } from "../statistics.js";

const NODE = process.execPath;

function runOnce([program, ...args]) {
  const start = performance.now();
  const output = execFileSync(program, args, { encoding: "utf8" });
  return { ms: performance.now() - start, output };
}

/** Median times, taken in turns so that a busy moment hits all alike. The first round is checked. */
function timeInTurns(commands, rounds, check) {
  commands.forEach((command, index) => check(runOnce(command).output, index));
  const times = Array.from({ length: rounds }, () => commands.map((line) => runOnce(line).ms));
  return commands.map((_, index) => median(times.map((round) => round[index])));
}

function conversion(lab, from, to) {
  const stem = lab.stem("library");
  const hasPlistutil = spawnSync("plistutil", ["--version"]).status === 0;
  const programs = [[NODE, PLISTKIT], ...(hasPlistutil ? [["plistutil"]] : [])];
  const out = (index) => join(lab.folder, `converted-${index}.${to}`);
  const flags = ["-i", `${stem}.${from}`, "-f", to === "xml" ? "xml" : "bin", "-o"];
  const [own, other] = timeInTurns(
    programs.map((program, index) => [...program, ...flags, out(index)]),
    5,
    (_, index) => node([script("check-file"), out(index), to, stem]),
  );
  const ratio = against(own / other, { atMost: 0.8 });
  const peer = hasPlistutil ? "plistutil" : "plistutil is not installed";
  return [`plistkit, library to ${to}`, figure(own), peer, figure(other), ratio, "0.8"];
}

function generation(lab, workload) {
  const stem = lab.stem(workload);
  const goal = workload === "info" ? 1.5 : 1.25;
  const outs = ["own", "other"].map((name) => `${stem}-${name}.ts`);
  const [own, other] = timeInTurns(
    [
      [NODE, PLIST_CODEGEN, `${stem}.xml`, "--name", "Sample", "--out", outs[0]],
      [NODE, script("quicktype"), `${stem}.json`, outs[1]],
    ],
    5,
    (_, index) => assert.match(readFileSync(outs[index], "utf8"), /export interface Sample\b/),
  );
  const ratio = against(own / other, { atMost: goal });
  return [`plist-codegen, ${workload}`, figure(own), "quicktype", figure(other), ratio, `${goal}`];
}

function help() {
  const [bare, ...times] = timeInTurns(
    [[NODE, "-e", ""], ...[PLISTKIT, PLIST_CODEGEN].map((command) => [NODE, command, "--help"])],
    21,
    (output, index) => assert.ok(index === 0 || output.includes("--")),
  );
  const rows = ["plistkit", "plist-codegen"].map((name, index) => [
    `${name} --help`,
    figure(times[index]),
    figure(bare),
    against(times[index] - bare, { atMost: 50 }),
    "50",
  ]);
  return table(["command", "ms", "bare Node", "added", "goal"], rows);
}

export function commands(lab) {
  const rows = [
    ...lab
      .workloads(["library"])
      .flatMap(() => [conversion(lab, "xml", "binary"), conversion(lab, "binary", "xml")]),
    ...lab.workloads(["info", "library"]).map((workload) => generation(lab, workload)),
  ];
  return [
    "## Whole processes",
    "Median milliseconds from start to exit. quicktype reads the JSON twin.",
    table(["command", "ms", "peer", "ms", "ratio", "goal"], rows),
    help(),
  ];
}
