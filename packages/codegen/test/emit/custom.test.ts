import { expect, it } from "vitest";
import { emitTemplate } from "../../src/emit/custom.js";
import * as s from "./shapes.js";

const limit = s.dict({ n: s.integer });
const shape = s.dict({
  "a<b>|c": { kind: "string", values: ["x", "y"] },
  "Rows?": s.array(s.variants("kind", { a: {}, b: {} })),
  Max: limit,
  Min: s.union(s.boolean, limit),
  Tree: s.recursive((self) => s.array(self)),
});

const render = (template) => emitTemplate(shape, template, { name: "Sample", filename: "t.hbs" });

it.each([
  ["{{#each types}}{{name}} {{/each}}", "Sample RowsItem RowsItemA RowsItemB Max Min Tree "],
  ["{{#each types}}{{#if aliasOf}}{{path}}={{aliasOf}}{{/if}}{{/each}}", "Min=Max"],
  ["{{#each types.[5].fields}}{{path}}{{/each}}", "Min/n"],
  [
    "{{#each types.[1].variants}}{{../types.[1].tagKey}}={{tag}}:{{name}} {{/each}}",
    "kind=a:RowsItemA kind=b:RowsItemB ",
  ],
  [
    "{{#with root.fields.[0]}}{{key}} {{markdown key}} {{method}}{{/with}}",
    "a<b>|c a\\<b\\>\\|c aBC",
  ],
  ["{{json root.fields.[0].type.values}} {{join root.fields.[0].type.values}}", '["x","y"] x, y'],
  [
    "{{#with root.fields.[1]}}{{optional}} {{type.tsType}} {{type.item.name}}{{/with}}",
    "true RowsItem[] RowsItem",
  ],
  ["{{#with root.fields.[3].type}}{{plistType}}: {{join uses}}{{/with}}", "boolean or dict: Min"],
  ['{{#if (eq root.kind "dict")}}{{camelCase name}} {{pascalCase "a b"}}{{/if}}', "sample AB"],
])("renders %s", (template, expected) => expect(render(template)).toBe(expected));

it("gives a model without cycles", () => {
  expect(JSON.parse(render("{{json this}}")).types.at(-1).tsType).toBe("Tree[]");
});

it.each([
  ["\n{{nmae}}", 't.hbs:2:3: "nmae" is not in the model'],
  ["\n{{#each tpyes}}{{/each}}", 't.hbs:2:1: an argument of "each" is not in the model'],
  ["\n\n{{#each types}}", "t.hbs:3: cannot parse the template"],
  ["{{> row}}", "t.hbs: The partial row could not be found"],
])("places the fault in %j", (template, message) =>
  expect(() => render(template)).toThrow(message),
);
