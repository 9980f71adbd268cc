import type { PlistNode } from "@plistkit/dsl";
import { detectFormat, parseNode, type Format } from "@plistkit/runtime";
import { readingOptionsFor } from "@plistkit/runtime/internal";

/** A file as the user gave it. */
export interface Source {
  readonly name: string;
  readonly content: string | Uint8Array;
}

export function readSource({ name, content }: Source): PlistNode {
  return parseNode(content, readingOptionsFor(name));
}

/** For a source that has been read. The only plist that may be empty is a .strings file. */
export function formatOf({ content }: Source): Format {
  return content.length === 0 ? "strings" : detectFormat(content);
}
