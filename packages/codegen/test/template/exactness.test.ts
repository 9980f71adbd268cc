import { parse, serialize } from "@plistkit/runtime";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { HOLDS, texts, trees } from "../../../../test/support/arbitraries.js";
import { expectSameTree } from "../../../../test/support/compare.js";
import { render } from "../../src/template/render.js";
import { failure, value } from "./support.js";

const HOSTILE = [
  ..."\r\n\t\0 -]>&<\\\uE000\uE001\uF8FF\u{F0000}\uFEFF\u0085\u2028",
  ...["\r\n", "]]>", "]]", "--", "-->", "<!--", "<![CDATA[", "</string>", "&amp;", "&#13;"],
  ...["{{v}}", "{{2, 2}", "$&", "$(NAME)"],
];
const anyText = fc.oneof(
  texts(),
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...HOSTILE) }),
);

const partials = {
  text: "<string>{{v}}</string>\n",
  outer: "<array>\n    {{> text v=w}}\n</array>\n",
  bare: "{{v}}",
  frame: "<array>\n  {{> @partial-block}}\n</array>\n",
};

const POSITIONS: [string, (v: string) => unknown][] = [
  ["<string>{{v}}</string>", (v) => v],
  ["<string>{{{v}}}{{&v}}</string>", (v) => v + v],
  ["<string> a\n{{v}}\nb </string>", (v) => ` a\n${v}\nb `],
  ["<string>]]{{v}}></string>", (v) => `]]${v}>`],
  ["<dict><key>{{v}}</key><true/></dict>", (v) => ({ [v]: true })],
  ["<dict><key><![CDATA[{{v}}]]></key><true/></dict>", (v) => ({ [v]: true })],
  ["<string><![CDATA[<&{{v}}]]></string>", (v) => `<&${v}`],
  ["<string><![CDATA[]{{v}}]>]]{{v}}>]]></string>", (v) => `]${v}]>]]${v}>`],
  ["<array>\n\t\t{{> text}}\n</array>", (v) => [v]],
  ["<array>\n  {{> outer w=v}}\n</array>", (v) => [[v]]],
  ["<string><![CDATA[{{> bare}}]]></string>", (v) => v],
  ["{{#> frame}}\n<string>{{v}}</string>\n{{/frame}}", (v) => [v]],
  ["<array>\r\n<string>{{v}}</string>\r\n  {{> text}}\r\n</array>\r\n", (v) => [v, v]],
  ["<array>{{plist v}}{{string v}}{{plist list}}</array>", (v) => [v, v, [v]]],
  [
    "{{#each map}}<dict><key>{{@key}}</key><string>{{.}}</string></dict>{{/each}}",
    (v) => ({ [v]: v }),
  ],
  ['<string>{{default nothing v}}{{env "V"}}{{lookup list 0}}</string>', (v) => v + v + v],
  ["<string>{{2, 2}, {{v}} \uE000</string>", (v) => `{{2, 2}, ${v} \uE000`],
  ["<array><!--{{v}}--><!-- -{{v}}-> --{{v}}> {{v}}{{v}}{{v}} --><true/></array>", () => [true]],
];

describe("any string comes back exactly", () => {
  it.each(POSITIONS)("from %j", (template, expected) => {
    const check = (v: string) => {
      const data = { v, list: [v], map: new Map([[v, v]]) };
      const node = render(template, data, { partials, env: { V: v } });
      expect(parse(serialize(node))).toEqual(expected(v));
    };
    fc.assert(fc.property(anyText, check), { numRuns: 200, examples: HOSTILE.map((v) => [v]) });
  });
});

it("puts any tree in unchanged, with -0 and fractions of a second", () => {
  const kinds = HOLDS.binary.kinds.filter((kind) => kind !== "null");
  const template =
    "<array><dict><key>CF$UID</key>{{integer 1}}</dict>{{plist tree}}<true/></array>";
  fc.assert(
    fc.property(trees({ ...HOLDS.binary, kinds }), (tree) => {
      const result = render(template, { tree });
      expectSameTree(result.kind === "array" ? result.items[1] : undefined, tree);
    }),
  );
});

it("keeps a comment, with its value, before its key", () => {
  const template = "<dict><!-- for {{v}} --><key>a</key><true/></dict>";
  expect(serialize(render(template, { v: "R&D <1>" }))).toContain("<!-- for R&D <1> -->");
  expect(serialize(render(template, { v: "--><key>" }))).toContain("<!-- for - -><key> -->");
});

it("lets an element be commented out", () => {
  expect(value("<array><!-- {{plist v}} {{integer 1}} --></array>", { v: [1] })).toEqual([]);
});

it.each([
  ["<array>{{{v}}}</array>", "<true/>", /between elements/],
  ["<array><{{v}}/></array>", "dict", /true or false/],
  ["<array><{{v}}/></array>", "true/><true", /true or false/],
  ["<array><{{v}}/></array>", 1, /true or false/],
  ["<array><t{{v}}/></array>", "rue", /inside a tag/],
  ['<plist version="{{v}}"><true/></plist>', "1.0", /inside a tag/],
  ["<string>&{{v}};</string>", "lt", /&amp;/],
  ["<string>&#6{{v}};</string>", "0", /&amp;/],
  ["<integer>{{v}}</integer>", "1</integer><integer>2", /expected/],
  ["<data>AQI={{v}}</data>", "not base64!", /base64/],
  ["<string>{{v}}</string>", { a: 1 }, /found a dict/],
  ["<key>{{v}}</key>", ["a"], /found a list/],
  ["<!-- {{v}} --><true/>", ["a"], /found a list/],
  ["<string>{{v}}</string>", null, /found null/],
  ["<string>{{v}}</string>", new Uint8Array(1), /found data/],
  ["<string>{{v}}</string>", () => "x", /found a function/],
  ["<string>{{plist v}}</string>", "x", /whole element/],
  ["{{plist v}}", { a: [null] }, /found null \(at a\/0\)/],
])("refuses %s with %j", (template, v, message) => {
  expect(failure(template, { v }).message).toMatch(message);
});
