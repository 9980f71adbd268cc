import { element } from "./dom.js";
import { toast } from "./toast.js";

export async function copy(what: string, text: string | Promise<string>): Promise<void> {
  if (!navigator.clipboard) throw new Error("Copying works only over HTTPS or on localhost.");
  // Safari allows a write only during the click, so the item is made before its text is there.
  const blob = Promise.resolve(text).then((known) => new Blob([known], { type: "text/plain" }));
  await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
  toast(`${what} copied`);
}

export function download(name: string, content: Blob): void {
  const link = element("a", "");
  // This type keeps a browser from showing the content as a page or renaming the file.
  link.href = URL.createObjectURL(content.slice(0, content.size, "application/octet-stream"));
  link.download = name;
  link.click();
  window.setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
