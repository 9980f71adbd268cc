// write-workload.js NAME SCALE STEM: writes STEM.xml, .binary, .json, and the value itself as .v8.
import { writeFileSync } from "node:fs";
import v8 from "node:v8";
import { serialize } from "@plistkit/runtime";
import { makeWorkload } from "../workloads.js";

const [name, scale, stem] = process.argv.slice(2);
const value = makeWorkload(name, Number(scale));

function bytesAsText(key, converted) {
  return Buffer.isBuffer(this[key]) ? this[key].toString("base64") : converted;
}

writeFileSync(`${stem}.v8`, v8.serialize(value));
writeFileSync(`${stem}.xml`, serialize(value));
writeFileSync(`${stem}.binary`, serialize(value, { format: "binary" }));
writeFileSync(`${stem}.json`, JSON.stringify(value, bytesAsText));
