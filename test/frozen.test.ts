// What users stored with a release must work in every later one. See frozen/README.md.
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { describe, expect, it } from "vitest";
import { plistCodegen } from "./support/commands.js";
import { tempProject } from "./support/folders.js";
import { compileIn } from "./support/typescript.js";

const FROZEN = join(import.meta.dirname, "frozen");
const RELEASES = readdirSync(FROZEN).filter((name) => name !== "README.md");

function copyOf(release) {
  const folder = tempProject();
  cpSync(join(FROZEN, release), folder, { recursive: true });
  return folder;
}

function expectProgramToRun(folder) {
  const program = compileIn(folder, ["program.ts"]);
  expect(program.errors).toEqual([]);
  expect(program.run("program.ts")).toMatchObject({ status: 0, stderr: "" });
}

function renderedFiles(cwd) {
  const names = globSync("rendered/**", { cwd }).sort();
  return names.map((name) => [name, readFileSync(join(cwd, name), "latin1")]);
}

describe.each(RELEASES)("a project made with %s", (release) => {
  it("compiles and runs with the modules that were generated then", () => {
    expectProgramToRun(copyOf(release));
  });

  it("renders the same bytes, and runs with modules that are generated now", () => {
    const cwd = copyOf(release);
    for (const name of ["generated", "rendered"]) rmSync(join(cwd, name), { recursive: true });
    expect(plistCodegen([], { cwd })).toMatchObject({ status: 0, stderr: "" });
    expect(renderedFiles(cwd)).toEqual(renderedFiles(join(FROZEN, release)));
    expectProgramToRun(cwd);
  });
});
