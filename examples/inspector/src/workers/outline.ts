// Holds the tree, so that reading and searching a large file never block the page.
import type { Format } from "@plistkit/runtime";
import { expose, proxy } from "comlink";
import { holdsArchive } from "../model/contents.js";
import { Outline } from "../model/outline.js";
import { attempt, type Failure } from "../model/outputs.js";
import { formatOf, readSource, type Source } from "../model/source.js";

let outline: Outline;

const api = {
  open(source: Source): { format: Format; hasArchive: boolean } | Failure {
    return attempt(() => {
      const node = readSource(source);
      outline = new Outline(node);
      return { format: formatOf(source), hasArchive: holdsArchive(node) };
    });
  },
  outline: () => proxy(outline),
};

export type OutlineWorker = typeof api;
expose(api);
