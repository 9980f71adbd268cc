import type { PlistValue } from "@plistkit/dsl";
import { codecOf, defineSchema } from "../define.js";
import type { Schema } from "../types.js";
import { lazy } from "./derived.js";
import { writeAnything } from "./dict-write.js";
import { record } from "./dicts.js";
import { array, set } from "./lists.js";
import { bigInteger, boolean, data, date, nil, real, string, uid } from "./scalars.js";
import { union } from "./union.js";

let shared: Schema<PlistValue> | undefined;

function define(): Schema<PlistValue> {
  const self = lazy(unknown);
  const scalars = [bigInteger(), real(), boolean(), date(), data(), uid(), nil()];
  const anyKind = codecOf(union([string(), ...scalars, array(self), set(self), record(self)]));
  return defineSchema({
    get kinds() {
      return anyKind.kinds;
    },
    read: (input, walk) => anyKind.read(input, walk),
    write: writeAnything,
  });
}

/** Any plist value. It is read as plain values, and written back exactly. */
export function unknown(): Schema<PlistValue> {
  return (shared ??= define());
}
