import { describe, expect, it } from "vitest";
import { failure } from "./support.js";

const data = { version: "1", app: { name: "A" }, rows: [{ id: "a" }, { id: "a" }], "Serial No": 1 };
const options = {
  filename: "Info.plist.hbs",
  env: { BUILD_ID: "7" },
  partials: { row: "<true/>", broken: "<dict>\n <key>{{nmae}}</key>", loop: "{{> loop}}" },
};

function faultOnLine3(line: string, newline = "\n") {
  const lines = ["<array>{{! a", "comment }}", line, "</array>"];
  return failure(lines.join(newline), data, options);
}

describe.each(["\n", "\r\n"])("with the line end %j", (newline) => {
  it.each([
    ["<string>{{verison}}</string>", 9, /"verison" is not in the data; did you mean "version"/],
    ["<string>{{app.nmae}}</string>", 9, /"app.nmae".*did you mean "name"/],
    ["<string>{{version.major}}</string>", 9, /a string has no "major"/],
    ["<string>{{constructor}}</string>", 9, /"constructor" is not in the data/],
    ["<string>{{uuid}}</string>", 9, /"uuid" is not in the data/],
    ["<string>{{BUILD_ID}}</string>", 9, /"BUILD_ID" is not in the data/],
    ["<!-- {{typo}} -->", 6, /"typo"/],
    ["{{plist typo}}", 9, /"typo"/],
    ['{{uuid "a" typo}}', 12, /"typo"/],
    ["{{> row v=typo}}", 11, /"typo"/],
    ["{{> row typo}}", 9, /"typo"/],
    ["{{#each typo}}{{else}}{{/each}}", 9, /"typo"/],
    ["{{#with typo}}{{/with}}", 9, /"typo"/],
    ["{{#typo}}{{/typo}}", 4, /"typo"/],
    ["{{#if (eq typo 1)}}{{/if}}", 11, /"typo"/],
    ["{{plist (default version typo)}}", 26, /"typo"/],
    ['{{plist (lookup app "nmae")}}', 9, /"nmae".*"name"/],
    ["{{#each rows}}{{plist idd}}{{/each}}", 23, /"idd".*did you mean "id"/],
    ["{{#each rows}}{{plist version}}{{/each}}", 23, /did you mean "..\/version"/],
    ["{{#each version}}{{/each}}", 1, /a list or a dict.*found a string/],
    ['{{string (env "BUILD_IO")}}', 10, /"BUILD_IO" is not set; did you mean "BUILD_ID"/],
    ["{{intger 1}}", 3, /no helper "intger"; did you mean "integer"/],
    ["{{Serial No}}", 3, /\{\{\[Serial No\]\}\}/],
    ["{{integer 1 2}}", 1, /expected 1 argument/],
    ["{{#eahc rows}}{{/eahc}}", 4, /did you mean "each"/],
    ["{{> rwo}}", 1, /no partial "rwo"; did you mean "row"/],
    ["{{#if app}}{{/each}}", 4, /expected \{\{\/if\}\}/],
    ["<true/>{{#each rows}}{{#if id}}{{/if}}{{!-- {{#x}} --}}", 8, /has no \{\{\/each\}\}/],
    ["<string>a\0</string>", 10, /NUL/],
    ["<string>{{a %}}</string>", 13, /expected a name/],
    ["<string>{{2, 2}, {{app.name}} R&D</string>", 32, /&amp;/],
    ["{{plist rows}}{{#if app~}}  <number>4</number>{{/if}}", 29, /number/],
    ["<dict>{{#each rows}}<key>{{id}}</key><true/>{{/each}}</dict>", 21, /"a"/],
    ["<dict>{{plist app}}</dict>", 7, /<key>/],
  ])("points into %s", (line, column, reason) => {
    const error = faultOnLine3(line, newline);
    expect(error.reason).toMatch(reason);
    expect(error).toMatchObject({ file: "Info.plist.hbs", line: 3, column });
    expect(error.excerpt).toContain(line.slice(column, column + 8));
  });
});

it("points into a partial", () => {
  expect(faultOnLine3("{{> broken app}}")).toMatchObject({ file: "broken", line: 2, column: 7 });
});

it("stops a partial that includes itself", () => {
  expect(faultOnLine3("{{> loop}}").reason).toMatch(/never stops/);
});

it("names the template's lines, not those of the XML in between", () => {
  const template = "{{!\n\n}}\n<dict>\n<key>a</key><true/>\n<key>a</key><true/>\n</dict>";
  const error = failure(template);
  expect(error).toMatchObject({ code: "duplicate-key", line: 6 });
  expect(error.reason).not.toMatch(/line [^5]/);
});

it.each(["", "{{! nothing }}", "<array>", "{{#if a}}", "{ a = b; }"])("refuses %j", (template) => {
  expect(failure(template, {}, options).file).toBe("Info.plist.hbs");
});
