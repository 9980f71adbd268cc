import type { Arguments } from "../arguments.js";
import { rewrite } from "../rewrite.js";
import { select } from "../select.js";

export function run({ operands }: Arguments): void {
  const [file, path] = operands as [string, string];
  rewrite(file, (editor) => {
    // The library passes over a missing path. In a script it is more likely a typing mistake.
    select(editor.toNode(), path);
    return editor.delete(path);
  });
}
