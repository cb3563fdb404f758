type Method = (...values: never[]) => unknown;

/**
 * Wraps a method of one part of one engine. No prototype is touched, so other grids are as they were.
 *
 * The engine could offer a hook at each such place instead, but then every `<hot-grid>` would download those and ask
 * them on its busiest paths. The wrapper has the method's own type, so a change to the method fails to compile here.
 */
export function around<Key extends string, Part extends Record<Key, Method>>(
  part: Part,
  key: Key,
  wrap: (original: Part[Key]) => Part[Key],
): void {
  part[key] = wrap(part[key].bind(part) as Part[Key]);
}
