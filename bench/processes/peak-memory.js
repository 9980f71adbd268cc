// peak-memory.js FILE: prints the most bytes that this process held while it read and parsed a file.
import { readFileSync } from "node:fs";
import { parse } from "@plistkit/runtime";

parse(readFileSync(process.argv[2]));
console.log(process.resourceUsage().maxRSS * 1024);
