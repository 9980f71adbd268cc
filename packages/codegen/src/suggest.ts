import { quote } from "@plistkit/dsl/internal";
import { nearest } from "@plistkit/runtime/internal";

/** The end of a message about a wrong word; empty where no candidate is near it. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const meant = nearest(word, candidates);
  return meant === undefined ? "" : `; did you mean ${quote(meant)}?`;
}
