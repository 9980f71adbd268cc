import { edit, type Editor } from "../edit/editor.js";
import { withInput } from "./input.js";
import { send } from "./output.js";

/** Edits a file in place, or standard input to standard output. */
export function rewrite(path: string, change: (editor: Editor) => Editor): void {
  withInput(path, ({ bytes, options }) => {
    const changed = change(edit(bytes, options)).toBytes();
    // An untouched file keeps its time, so that build tools do not take it for new.
    if (path === "-" || Buffer.compare(bytes, changed) !== 0) send(path, changed);
  });
}
