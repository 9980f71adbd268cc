import { PlistError, quote } from "../error.js";
import { dictEntry } from "../nodes/create.js";
import type { DictEntry } from "../nodes/types.js";
import type { PathStep } from "../path.js";
import { assemble, type Held } from "./value-methods.js";

export type DictStep =
  | { readonly action: "start"; readonly entries: readonly DictEntry[] }
  | { readonly action: "add" | "replace"; readonly key: string; readonly value: Held }
  | { readonly action: "delete"; readonly key: string }
  | { readonly action: "comment"; readonly text: string };

export function replayDictSteps(
  steps: readonly DictStep[],
  path: readonly PathStep[],
): DictEntry[] {
  const entries = new Map<string, DictEntry>();
  let comment: string | undefined;
  for (const step of steps) {
    if (step.action === "start") {
      for (const entry of step.entries) entries.set(entry.key, entry);
    } else if (step.action === "delete") {
      entries.delete(step.key);
    } else if (step.action === "comment") {
      comment = comment === undefined ? step.text : `${comment}\n${step.text}`;
    } else {
      const { key } = step;
      const existing = entries.get(key);
      if (existing && step.action === "add") {
        const reason = `the key ${quote(key)} is given twice; to overwrite it, use .replace()`;
        throw new PlistError("duplicate-key", reason, { path: [...path, key] });
      }
      entries.set(
        key,
        dictEntry(key, assemble(step.value, path, key), comment ?? existing?.comment),
      );
      comment = undefined;
    }
  }
  if (comment !== undefined) {
    const reason = `the comment ${quote(comment)} has no key after it`;
    throw new PlistError("invalid-value", reason, { path });
  }
  return [...entries.values()];
}
