type Defined<T> = { [K in keyof T]?: Exclude<T[K], undefined> };

/** The values that were given, to spread over defaults. */
export function withoutUndefined<T extends object>(values: T): Defined<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Defined<T>;
}
