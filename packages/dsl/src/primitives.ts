// What plist scalars are in JavaScript. The tests go by tag, not by `instanceof` alone,
// because test runners and iframes pass values from other realms.

const APPLE_EPOCH_MS = 978_307_200_000;

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || tagOf(value) === "Date";
}

export function isBytes(value: unknown): value is Uint8Array | ArrayBuffer {
  return value instanceof Uint8Array || /^(Uint8Array|ArrayBuffer)$/.test(tagOf(value));
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return tagOf(value) === "Map";
}

export function isSet(value: unknown): value is ReadonlySet<unknown> {
  return tagOf(value) === "Set";
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

export function viewBytes(bytes: Uint8Array | ArrayBuffer): Uint8Array {
  return ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes);
}

/** Whether a plain number is written as an integer. -0 is not, for that would lose its sign. */
export function isWhole(value: number): boolean {
  return Number.isSafeInteger(value) && (value !== 0 || 1 / value > 0);
}

/** A number where that is exact, else the bigint; undefined outside the range of plists. */
export function narrowInteger(value: bigint): number | bigint | undefined {
  if (value < -(2n ** 63n) || value >= 2n ** 64n) return undefined;
  const narrowed = Number(value);
  return Number.isSafeInteger(narrowed) ? narrowed : value;
}

export function toSeconds(date: Date): number {
  return (date.getTime() - APPLE_EPOCH_MS) / 1000;
}

/** Invalid where the instant lies beyond what a `Date` holds. */
export function toDate(seconds: number): Date {
  return new Date(Math.round(seconds * 1000) + APPLE_EPOCH_MS);
}

/** Assigning `__proto__` would change the prototype instead of adding a key. */
export function setProperty(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== "__proto__") target[key] = value;
  else {
    const descriptor = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(target, key, descriptor);
  }
}
