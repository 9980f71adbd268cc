// retained-memory.js FILE bytes|text: prints the bytes that one string kept from a library holds on to.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { parse } from "@plistkit/runtime";

const [file, input] = process.argv.slice(2);

async function bytesInUse() {
  // Buffers are freed a moment after they are collected.
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await setTimeout(50);
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** V8 makes a slice of 13 characters or more point into its parent, so the string is that long. */
function oneString() {
  const library = parse(readFileSync(file, input === "text" ? "utf8" : null));
  return Object.values(library.Tracks)[0]["Persistent ID"];
}

const before = await bytesInUse();
const kept = oneString();
console.log((await bytesInUse()) - before);
assert.equal(kept.length, 16);
