import { byId } from "./dom.js";

let timer: number | undefined;

export function toast(message: string, milliseconds = 1600): void {
  const box = byId("toast");
  box.textContent = message;
  box.classList.add("shown");
  window.clearTimeout(timer);
  timer = window.setTimeout(() => box.classList.remove("shown"), milliseconds);
}
