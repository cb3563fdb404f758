type Method = (...values: never[]) => unknown;

/** Wraps a method of one part of one engine, which lets the engine know nothing of old behaviour. */
export function around<Key extends string, Part extends Record<Key, Method>>(
  part: Part,
  key: Key,
  wrap: (original: Part[Key]) => Part[Key],
): void {
  part[key] = wrap(part[key].bind(part) as Part[Key]);
}
