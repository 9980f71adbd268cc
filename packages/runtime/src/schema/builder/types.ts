type RequiredKeys<T> = {
  [K in keyof T]-?: Pick<T, K> extends Required<Pick<T, K>> ? K : never;
}[keyof T];

type Missing<T, Given> = Exclude<RequiredKeys<T>, Given>;

/** Stands in for `build` while keys are missing, so that the compiler's error names them. */
export interface MissingKeys<Keys> {
  /** The required keys that have not been given. */
  readonly missing: Keys;
}

/** What all builders of a `T` have. `Given` are the keys given so far. */
export interface Builder<T, Given = never> {
  /** Makes the value. It compiles once every required key is given. */
  readonly build: [Missing<T, Given>] extends [never] ? () => T : MissingKeys<Missing<T, Given>>;
  /** Only a type: it keeps a builder with missing keys from passing as plist input. */
  readonly "~unfinished"?: [Missing<T, Given>] extends [never] ? never : true;
}

/** A builder that has all its required keys. */
export interface Built<T> {
  /** Makes the value. */
  readonly build: () => T;
}

/** What a builder takes for a nested dict: a value, a builder, or a callback that is given one. */
export type Nested<T, B> = T | Built<T> | ((builder: B) => Built<T>);

/** The builder of a hand-written schema. */
export interface KeyBuilder<T, Given = never> extends Builder<T, Given> {
  /** Gives a property its value. `undefined` leaves an optional one out. */
  set<K extends keyof T>(key: K, value: T[K]): KeyBuilder<T, Given | K>;
}

/** The builder with every key given: inference takes the `K` of `set` to be all of them. */
export type Complete<B> = B extends { set(key: infer _Key, value: never): infer Next } ? Next : B;
