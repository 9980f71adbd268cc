import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "./folders.js";

export const PLISTKIT = join(ROOT, "packages/runtime/bin/plistkit.js");
export const PLIST_CODEGEN = join(ROOT, "packages/codegen/bin/plist-codegen.js");

export interface RunOptions {
  readonly cwd?: string;
  /** Standard input; empty by default. */
  readonly input?: string | Uint8Array;
  /** Added to the test's own environment; `undefined` removes a variable. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

export interface Outcome {
  /** Null if a signal ended the process. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  /** Standard output, not decoded. */
  readonly bytes: Uint8Array;
}

// Vitest cannot interrupt a synchronous call, so a process that hangs is ended here.
const TIMEOUT_MS = 600_000;

/** Runs a program to its end. Only a failure to start or to end throws. */
export function run(program: string, args: readonly string[], options: RunOptions = {}): Outcome {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: options.cwd,
    input: options.input ?? "",
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...options.env },
    maxBuffer: 2 ** 30,
    timeout: TIMEOUT_MS,
  });
  // A program may end without reading all its input.
  if (error && (error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  return { status, stdout: String(stdout), stderr: String(stderr), bytes: new Uint8Array(stdout) };
}

/** Like `run`, but a non-zero exit throws, with all that the program printed. */
export function runOk(program: string, args: readonly string[], options?: RunOptions): Outcome {
  const outcome = run(program, args, options);
  if (outcome.status === 0) return outcome;
  const { status, stdout, stderr } = outcome;
  throw new Error(`${program} ${args.join(" ")} exited with ${status}\n${stdout}${stderr}`);
}

export function plistkit(args: readonly string[], options?: RunOptions): Outcome {
  return run(process.execPath, [PLISTKIT, ...args], options);
}

export function plistCodegen(args: readonly string[], options?: RunOptions): Outcome {
  return run(process.execPath, [PLIST_CODEGEN, ...args], options);
}
