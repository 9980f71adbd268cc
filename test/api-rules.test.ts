import { expect, it } from "vitest";
import { faultsIn } from "../scripts/api-rules.js";

it.each([
  ['// @public\nexport function f(any: "any"): unknown;', []],
  ["// @public (undocumented)\nexport const c: 1;", ["c has no doc comment"]],
  [
    "// @public (undocumented)\nfunction null_2(): 1;\nexport { null_2 as null }",
    ["null_2 has no doc comment"],
  ],
  ["// @public (undocumented)\ninterface Hidden {}", []],
  ["// @public\ninterface Hidden { list: Array<any> }", ['Hidden holds "any"']],
  [
    'import { T } from "@plistkit/dsl/internal";',
    ["a public type comes from @plistkit/dsl/internal"],
  ],
])("the API check on %j", (code, faults) => {
  expect(faultsIn(`## Report\n\n\`\`\`ts\n${code}\n\`\`\`\n`)).toEqual(faults);
});
