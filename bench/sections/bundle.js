import { gzipSync } from "node:zlib";
import { ROOT } from "../lab.js";
import { against, figure, table } from "../markdown.js";

const DSL = 'export * from "@plistkit/dsl";';
const fromRuntime = (names) => `export ${names} from "@plistkit/runtime";`;
const CORE = DSL + fromRuntime("{ parse, parseNode, serialize }");

// `parse` and `serialize` take every format, so no public import leaves the text formats out.
const BUNDLES = [
  { name: "the DSL", entry: DSL },
  { name: "`parse`", entry: fromRuntime("{ parse }") },
  { name: "`serialize`", entry: fromRuntime("{ serialize }") },
  { name: "the DSL, `parse`, `parseNode`, `serialize`", entry: CORE },
  {
    name: "the same, not counting OpenStep, JSON and signed files",
    entry: CORE,
    external: [
      "*/openstep/reader.js",
      "*/openstep/writer.js",
      "*/json/reader.js",
      "*/json/writer.js",
      "*/signed/envelope.js",
    ],
    goal: { atMost: 15 },
  },
  { name: "all of the DSL and the runtime", entry: DSL + fromRuntime("*") },
];

export async function bundle() {
  const { buildSync } = await import("esbuild");
  const rows = BUNDLES.map(({ name, entry, external, goal = {} }) => {
    const [{ contents }] = buildSync({
      stdin: { contents: entry, resolveDir: ROOT },
      bundle: true,
      external,
      minify: true,
      format: "esm",
      platform: "browser",
      write: false,
    }).outputFiles;
    const gzipped = gzipSync(contents, { level: 9 });
    return [name, figure(contents.length / 1000), against(gzipped.length / 1000, goal)];
  });
  return [
    "## Browser bundle",
    "Bundled and minified by esbuild. The goal for the DSL with XML and binary is 15 kB gzipped.",
    table(["imports", "kB", "gzipped kB"], rows),
  ];
}
