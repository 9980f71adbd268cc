// The forms that a code block may have, and how each is checked:
//
//   LANG title="FILE"     is written to the file; TypeScript is also compiled
//   LANG output="FILE"    equals the file
//   LANG excerpt="FILE"   is a part of the file
//   sh                    is run by bash -e
//   sh skip="REASON"      holds npm and git commands that cannot run here; their scripts exist
//   sh fresh-clone        is the README's first command, which install.test.ts runs
//   console               has `$ command` lines, each followed by its exact output
//   ts                    is a whole module, compiled strictly and run
//   text                  is a synopsis or a diagram
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import type { Outcome } from "../support/commands.js";
import { writeFiles } from "../support/folders.js";
import { compileIn, type Compiled } from "../support/typescript.js";
import type { Block } from "./pages.js";
import type { Sandbox } from "./sandbox.js";
import { checkSkipped } from "./skipped.js";

const PROMPT = /^\$ ((?:.*\\\n)*.*)\n/m;

function expectSuccess({ status, stdout, stderr }: Outcome): void {
  if (status !== 0) throw new Error(`exited with ${status}\n${stdout}${stderr}`);
}

function compileFile({ folder }: Sandbox, file: string): Compiled {
  const program = compileIn(folder, [file]);
  if (program.errors.length > 0) throw new Error(program.errors.join("\n"));
  return program;
}

function replay(sandbox: Sandbox, transcript: string): void {
  const [before, ...parts] = transcript.split(PROMPT);
  if (before !== "") throw new Error("a console block starts with `$ `");
  const commands = parts.filter((_, index) => index % 2 === 0);
  // One shell runs them all, so that `cd` and `$?` carry over. A NUL ends each one's output.
  const endOutput = "_status=$?; printf '\\0'; (exit $_status)";
  const { stdout } = sandbox.bash(commands.map((line) => `${line}\n${endOutput}`).join("\n"));
  const show = (outputs: string[]) =>
    commands.map((line, index) => `$ ${line}\n${outputs[index]?.trimEnd()}`).join("\n");
  expect(show(stdout.split("\0"))).toBe(show(parts.filter((_, index) => index % 2 === 1)));
}

export function checkBlock(sandbox: Sandbox, { line, language, mark, text }: Block): void {
  const [, attribute, value = ""] = /^(\w+)="([^"]+)"$/.exec(mark) ?? [];
  const readFile = () => readFileSync(join(sandbox.folder, value), "utf8");
  const form = `${language} ${attribute ?? mark}`.trim();
  if (attribute === "title") {
    writeFiles(sandbox.folder, { [value]: text });
    if (language === "ts") compileFile(sandbox, value);
  } else if (attribute === "output") {
    expect(readFile().replace(/\n?$/, "\n")).toBe(text);
  } else if (attribute === "excerpt") {
    expect(readFile()).toContain(text.trim());
  } else if (form === "sh") {
    expectSuccess(sandbox.bash(`set -e\n${text}`));
  } else if (form === "sh skip") {
    checkSkipped(text);
  } else if (form === "console") {
    replay(sandbox, text);
  } else if (form === "ts") {
    const file = `line-${line}.ts`;
    writeFiles(sandbox.folder, { [file]: text });
    expectSuccess(compileFile(sandbox, file).run(file));
  } else if (form !== "text" && form !== "sh fresh-clone") {
    throw new Error(`nothing checks a block of the form "${form}"; see test/docs/blocks.ts`);
  }
}
