// Installs the project as users do, outside the checkout. Dependencies come from npm's cache if there.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { globSync } from "tinyglobby";
import { beforeAll, describe, expect, it } from "vitest";
import { readPage } from "./docs/pages.js";
import { runOk } from "./support/commands.js";
import { ROOT, tempFolder, writeFiles } from "./support/folders.js";
import { compileIn } from "./support/typescript.js";

const INSTALL_TIMEOUT_MS = 600_000;

const ENTRY_POINTS = {
  "@plistkit/dsl": "dict",
  "@plistkit/runtime": "parse",
  "@plistkit/runtime/node": "readPlistFile",
  "@plistkit/runtime/schema": "string",
  "@plistkit/codegen": "generate",
};

const SAMPLE = `<plist version="1.0"><dict>
  <key>Name</key><string>pen</string>
  <key>Line Width</key><real>0.5</real>
</dict></plist>`;

const PROGRAM = `
import { equals, real } from "@plistkit/dsl";
import { parseNode } from "@plistkit/runtime";
import { Sample } from "./types.js";

const sample: Sample = Sample.builder().name("brush").lineWidth(2).build();
const written = Sample.serialize(sample, { format: "binary" });
if (Sample.parse(written).Name !== "brush") throw new Error("the name was lost");
if (!equals(parseNode(written), { Name: "brush", "Line Width": real(2) })) throw new Error("no real");
`;

// Nothing of the checkout may help: neither its tools on the PATH nor what npm says about it.
const env = {
  PATH: process.env.PATH?.split(":")
    .filter((folder) => !folder.endsWith("node_modules/.bin"))
    .join(":"),
  npm_config_local_prefix: undefined,
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_yes: "false",
};

function runIn(cwd, program, ...args) {
  return runOk(program, args, { cwd, env }).stdout;
}

/** A new repository with the sources as they are now, committed or not. */
function freshClone() {
  const clone = tempFolder();
  const ignore = ["**/node_modules", "**/dist", "**/.turbo", ".git"];
  for (const file of globSync("**", { cwd: ROOT, dot: true, ignore })) {
    cpSync(join(ROOT, file), join(clone, file));
  }
  const settings = ["user.name=Example", "user.email=user@example.org", "commit.gpgSign=false"];
  runIn(clone, "git", "init");
  runIn(clone, "git", "add", ".");
  runIn(clone, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "-m", "Copy");
  return clone;
}

let packed;

function tarballs() {
  if (!packed) {
    const cwd = tempFolder();
    runIn(ROOT, "npm", "pack", "--workspace", "packages", "--pack-destination", cwd);
    packed = globSync("*.tgz", { cwd, absolute: true });
  }
  return packed;
}

describe.each([
  ["tarballs", tarballs],
  ["a git URL", () => [`git+${pathToFileURL(freshClone())}`]],
])("installed from %s", (_, sources) => {
  const app = tempFolder({ "package.json": '{ "type": "module" }', "sample.plist": SAMPLE });
  const command = (name, ...args) => runIn(app, join(app, "node_modules/.bin", name), ...args);

  beforeAll(() => void runIn(app, "npm", "install", ...sources()), INSTALL_TIMEOUT_MS);

  it("plistkit runs", () => {
    command("plistkit", "-i", "sample.plist", "-f", "bin", "-o", "sample.bin");
    expect(readFileSync(join(app, "sample.bin"), "latin1")).toMatch(/^bplist00/);
    expect(command("plistkit", "get", "sample.bin", "Name")).toBe("pen\n");
  });

  it("plist-codegen runs, and its output compiles and runs", () => {
    command("plist-codegen", "sample.plist", "--out", "types.ts");
    writeFiles(app, { "main.ts": PROGRAM });
    // The packages' own declarations are checked too, in a project without Node's types.
    const program = compileIn(app, ["main.ts"], { types: [], skipLibCheck: false });
    expect(program.errors).toEqual([]);
    expect(program.run("main.ts")).toMatchObject({ status: 0, stderr: "" });
  });

  it.each([
    ["import", "module", (name) => `(await import("${name}"))`],
    ["require", "commonjs", (name) => `require("${name}")`],
  ])("%s loads every entry point", (_, type, load) => {
    const lines = Object.entries(ENTRY_POINTS).map(
      ([name, member]) => `console.log(typeof ${load(name)}.${member});`,
    );
    const printed = runIn(app, process.execPath, `--input-type=${type}`, "-e", lines.join("\n"));
    expect(printed).toBe("function\n".repeat(lines.length));
  });
});

describe("the three tarballs", () => {
  it.each([
    ["publint", ["--strict"]],
    // The packages are ES modules, which `require` loads in every Node that they support.
    ["attw", ["--profile", "esm-only", "--no-definitely-typed"]],
  ])("pass %s", (tool, flags) => {
    expect(tarballs()).toHaveLength(3);
    for (const file of tarballs()) runOk(join(ROOT, "node_modules/.bin", tool), [file, ...flags]);
  });
});

it(
  "the README's first command works in a fresh clone",
  { timeout: INSTALL_TIMEOUT_MS },
  async () => {
    const { blocks } = await readPage("README.md");
    const commands = blocks.filter(({ mark }) => mark === "fresh-clone").map(({ text }) => text);
    expect(commands).toEqual([expect.stringContaining("plist-codegen")]);
    runIn(freshClone(), "bash", "-e", "-c", commands[0]);
  },
);
