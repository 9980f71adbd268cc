import { createRequire } from "node:module";
import { PlistError } from "@plistkit/dsl";
import { parseNode, serialize } from "@plistkit/runtime";
import { toBytes } from "@plistkit/runtime/internal";
import type * as Diff from "diff";

const SHOWN_LINES = 20;
const SHOWN_COLUMNS = 120;
/** Past this many changed lines, finding the smallest diff is slow and helps nobody. */
const LONGEST_EDIT = 1000;

function isBinary(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, 6) === "bplist";
}

/** A binary plist is shown as XML. */
function textOf(bytes: Buffer): string {
  if (!isBinary(bytes)) return bytes.toString().replaceAll("\r\n", "\n");
  try {
    return serialize(parseNode(bytes), { coerce: true });
  } catch (error) {
    if (!(error instanceof PlistError)) throw error;
    return `(a binary plist that cannot be shown: ${error.reason})\n`;
  }
}

function fromFirstDifference(before: string, after: string): string[] {
  const [old, now] = [before.split("\n"), after.split("\n")];
  const at = Math.max(
    0,
    old.findIndex((line, index) => line !== now[index]),
  );
  const some = (lines: string[], sign: string): string[] =>
    lines.slice(at, at + SHOWN_LINES / 2 - 1).map((line) => sign + line);
  return [`@@ from line ${at + 1} @@`, ...some(old, "-"), ...some(now, "+"), "…"];
}

function diffLines(before: string, after: string): string[] {
  // Loaded only once a file is stale.
  const { structuredPatch } = createRequire(import.meta.url)("diff") as typeof Diff;
  const options = { context: 1, maxEditLength: LONGEST_EDIT };
  const patch = structuredPatch("", "", before, after, "", "", options);
  if (!patch) return fromFirstDifference(before, after);
  return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
}

function shorten(lines: readonly string[]): string {
  const shown = lines
    .slice(0, SHOWN_LINES)
    .map((line) => (line.length > SHOWN_COLUMNS ? `${line.slice(0, SHOWN_COLUMNS)}…` : line))
    .map((line) => line.replace(/[^\P{Cc}\t]/gu, "\uFFFD"));
  if (lines.length > SHOWN_LINES) shown.push(`… and ${lines.length - SHOWN_LINES} more lines`);
  return shown.join("\n");
}

/** How a file differs from what it should hold, line ends aside; nothing if it is current. */
export function describeStaleness(
  current: Buffer | undefined,
  content: string | Uint8Array,
): string | undefined {
  const wanted = Buffer.from(toBytes(content));
  if (current?.equals(wanted)) return undefined;
  const [before, after] = [current ? textOf(current) : "", textOf(wanted)];
  if (!current) return `is missing\n${shorten(diffLines(before, after))}`;
  if (before !== after) return `is stale\n${shorten(diffLines(before, after))}`;
  return isBinary(current) || isBinary(wanted)
    ? "is stale: its bytes differ, in nothing that XML would show"
    : undefined;
}
