// File operations are written once, as generators of steps, and run either blocking or not.
import * as fs from "node:fs";

interface Calls {
  stat: (path: string) => fs.Stats;
  readlink: (path: string) => string;
  realpath: (path: string) => string;
  readFile: (path: string) => Uint8Array;
  writeFile: (path: string, content: string | Uint8Array, options?: fs.WriteFileOptions) => void;
  mkdir: (path: string, options: { recursive: true }) => string | undefined;
  chmod: (path: string, mode: number) => void;
  chown: (path: string, uid: number, gid: number) => void;
  access: (path: string, mode: number) => void;
  rename: (from: string, to: string) => void;
  rm: (path: string, options: fs.RmOptions) => void;
}

type Step = readonly [name: keyof Calls, parameters: readonly unknown[]];
type Call = (...parameters: readonly unknown[]) => unknown;

export type Steps<Result> = Generator<Step, Result, unknown>;

/** One call of `node:fs`. */
export function* call<Name extends keyof Calls>(
  name: Name,
  ...parameters: Parameters<Calls[Name]>
): Steps<ReturnType<Calls[Name]>> {
  return (yield [name, parameters]) as ReturnType<Calls[Name]>;
}

export function runSync<Result>(steps: Steps<Result>): Result {
  let state = steps.next();
  while (!state.done) {
    const [name, parameters] = state.value;
    let result;
    try {
      result = (fs[`${name}Sync`] as Call)(...parameters);
    } catch (error) {
      state = steps.throw(error);
      continue;
    }
    state = steps.next(result);
  }
  return state.value;
}

export async function run<Result>(steps: Steps<Result>): Promise<Result> {
  let state = steps.next();
  while (!state.done) {
    const [name, parameters] = state.value;
    state = await ((fs.promises[name] as Call)(...parameters) as Promise<unknown>).then(
      (result) => steps.next(result),
      (error: unknown) => steps.throw(error),
    );
  }
  return state.value;
}
