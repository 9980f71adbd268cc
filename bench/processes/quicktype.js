// quicktype.js SAMPLE.json OUT.ts: quicktype's counterpart of plist-codegen, with its defaults.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const { InputData, jsonInputForTargetLanguage, quicktype } = require("quicktype-core");

const [sample, out] = process.argv.slice(2);
const input = jsonInputForTargetLanguage("typescript");
await input.addSource({ name: "Sample", samples: [readFileSync(sample, "utf8")] });
const inputData = new InputData();
inputData.addInput(input);
const { lines } = await quicktype({ inputData, lang: "typescript" });
writeFileSync(out, lines.join("\n"));
