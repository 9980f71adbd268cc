export { array, dict } from "./builders/builders.js";
export type { ArrayBuilder, DictBuilder, PendingKey, ValueMethods } from "./builders/types.js";
export { PlistError, type ErrorPlace, type PlistErrorCode } from "./error.js";
export { boolean, data, date, integer, real, string, uid } from "./nodes/scalars.js";
export type {
  ArrayNode,
  BooleanNode,
  DataNode,
  DateNode,
  DictEntry,
  DictNode,
  IntegerNode,
  NullNode,
  PlistNode,
  ReadonlyBytes,
  RealNode,
  SetNode,
  StringNode,
  UidNode,
} from "./nodes/types.js";
export { formatPath, type Path, type PathStep } from "./path.js";
export { deleteIn, getIn, setIn } from "./tree/access.js";
export { diff, type Difference } from "./tree/diff.js";
export { equals } from "./tree/equals.js";
export { merge, type ArrayStrategy, type MergeOptions } from "./tree/merge.js";
export { sortKeys } from "./tree/sort-keys.js";
export { toNode } from "./values/to-node.js";
export { toValue } from "./values/to-value.js";
export type { PlistInput, PlistObject, PlistValue } from "./values/types.js";
