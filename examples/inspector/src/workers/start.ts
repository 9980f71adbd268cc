import { wrap, type Remote } from "comlink";

/**
 * Starts a worker that lives until `signal` aborts. Calls to an ended worker never settle, so the
 * answers for one file cannot turn up after the next has been opened.
 */
export function startWorker<Api>(url: string, signal: AbortSignal): Remote<Api> {
  // A worker made from a blob inherits the page's Content-Security-Policy. One loaded straight
  // from its URL would have a policy only if the server sent one.
  const script = `import ${JSON.stringify(new URL(url, location.href))};`;
  const blob = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const worker = new Worker(blob, { type: "module" });
  worker.addEventListener("error", (event) => {
    // An error thrown in the worker reaches the page by itself. A failure to load does not.
    if (!event.message) reportError(new Error("A part of the inspector could not be loaded."));
  });
  signal.addEventListener("abort", () => {
    worker.terminate();
    URL.revokeObjectURL(blob);
  });
  return wrap<Api>(worker);
}
