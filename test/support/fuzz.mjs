// For the fuzz tests, in Node and in a browser.
import fc from 'fast-check';

/** For a longer search, raise the first or change the second. */
const [EFFORT, SEED] = [1, 22];

export const runs = (count) => ({ numRuns: count * EFFORT, seed: SEED, includeErrorInReport: true });

/** Text made of these pieces in any order. */
export const jumble = (pieces, maxLength = 10) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((chosen) => chosen.join(''));

function pathsIn(value, path = []) {
  const entries = Object(value) === value ? Object.entries(value) : [];
  return [path, ...entries.flatMap(([key, part]) => pathsIn(part, [...path, key]))];
}

function replaced(value, [key, ...rest], part) {
  if (key === undefined) return part;
  const inner = replaced(value[key], rest, part);
  return Array.isArray(value) ? value.with(Number(key), inner) : { ...value, [key]: inner };
}

const anyPart = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(undefined, null, [], {}, [[]], [null], '__proto__', 'constructor', -1, 0.5, 1e300),
  fc.constantFrom({ toString: 1, valueOf: 1 }, { length: 1e9 }, JSON.parse('{ "__proto__": { "a": 1 } }')),
);

/** One of `values`, in which one part, at any depth, is left out or is any other JSON. */
export const damaged = (values) =>
  fc.tuple(values, fc.nat(), anyPart).map(([value, pick, part]) => {
    const paths = pathsIn(value);
    return replaced(value, paths[pick % paths.length], part);
  });

/**
 * Texts of about 300,000 characters, each a long run of one piece with others at its ends. Linear work on them all takes
 * a moment. Quadratic work on one takes minutes, and so fails a test on any machine.
 */
export function longRuns(pieces, ends) {
  return pieces.flatMap((piece) => ends.map(([start, end]) => start + piece.repeat(300_000 / piece.length) + end));
}
