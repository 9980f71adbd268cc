import { node, script } from "../lab.js";
import { figure, table } from "../markdown.js";
import { median } from "../statistics.js";

function time(...args) {
  const once = () => Number(node(args));
  return figure(median([once(), once(), once()]));
}

export function calls(lab) {
  const [call, library] = [script("one-call"), `${lab.stem("library")}.xml`];
  const bomb = "refusing a 282-byte binary plist that stands for 2^60 values, in a 256 MB heap";
  return [
    "## Single calls",
    "The first call in a new process.",
    table(
      ["call", "ms"],
      [
        ["one edit to the library's XML", time(call, "one edit", library)],
        ["1,000 edits to it", time(call, "1,000 edits", library)],
        [bomb, time("--max-old-space-size=256", call, "refusal")],
      ],
    ),
  ];
}
