// check-file.js FILE FORMAT STEM: fails unless the file holds the workload's value in that format.
import { readFileSync } from "node:fs";
import v8 from "node:v8";
import { parse } from "@plistkit/runtime";
import { checkValue } from "../check.js";

const [file, format, stem] = process.argv.slice(2);
checkValue(parse(readFileSync(file), { format }), v8.deserialize(readFileSync(`${stem}.v8`)));
