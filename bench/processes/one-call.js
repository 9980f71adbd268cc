// one-call.js NAME [FILE]: prints the milliseconds of one cold call, whose result is checked.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { edit, parse } from "@plistkit/runtime";

/** A binary plist of 60 arrays that each hold the next one twice. */
function doublingArrays(levels = 60) {
  const arrays = Array.from({ length: levels }, (_, at) => [0xa2, at + 1, at + 1]);
  const offsets = Array.from({ length: levels + 1 }, (_, at) => 8 + 3 * at);
  const trailer = Buffer.alloc(32);
  trailer.writeUInt16BE(0x0101, 6);
  trailer[15] = levels + 1;
  trailer[31] = offsets.at(-1) + 1;
  return Buffer.from([...Buffer.from("bplist00"), ...arrays.flat(), 0x09, ...offsets, ...trailer]);
}

function renameTracks(count) {
  const bytes = readFileSync(process.argv[3]);
  const ids = Array.from({ length: count }, (_, index) => `${1000 + 2 * index}`);
  const rename = (editor, id) => editor.set(["Tracks", id, "Name"], `Renamed ${id}`);
  return {
    run: () => ids.reduce(rename, edit(bytes)).toBytes(),
    check: (result) =>
      assert.equal(Buffer.from(result).toString().split("Renamed").length, count + 1),
  };
}

const CALLS = {
  "one edit": () => renameTracks(1),
  "1,000 edits": () => renameTracks(1000),
  refusal: () => ({
    run: () => assert.throws(() => parse(doublingArrays()), { code: "limit" }),
  }),
};

const { run, check } = CALLS[process.argv[2]]();
const start = performance.now();
const result = run();
console.log(performance.now() - start);
check?.(result);
