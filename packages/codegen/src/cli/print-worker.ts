// The other end of print-thread.ts.
import { parentPort } from "node:worker_threads";
import { printSections, type Section } from "../emit/print.js";

parentPort!.on("message", (sections: Section[]) =>
  parentPort!.postMessage(printSections(sections)),
);
