// Beside its text, a copy has a manifest: the value and the type of each cell that is more than its text.
import { deepCopy, isDate, isPlainObject, type CellValue } from '../../kit/index.js';
import type { Cargo } from '../carry.js';

/** A value that JSON cannot hold as it is, by its kind. An object is a number in the copy's list of objects. */
type Tagged = { bigint: string } | { number: string } | { date: number | null } | { object: number };
type Entry = [
  key: string,
  family: string,
  value: string | number | boolean | null | Tagged,
  meaning?: Cargo['meaning'],
  formula?: Cargo['formula'],
];

interface Encoded {
  id: string;
  /** A key with nothing after it says that its cell is only text. */
  entries: (Entry | [key: string])[];
}

/**
 * The objects of this page's last copy. They stay out of the HTML, which may be pasted into a mail, and an instance of a
 * class could not be written there at all.
 */
let kept: { id: string; objects: CellValue[] } | undefined;

// A cell is found by its column and its text. So a hook may add, drop and reorder rows, and a cell whose text has been
// changed has no entry. Only where one text stands for several values does the row count.
const keyByText = (col: number, text: string): string => `${col}:${text}`;
const keyByRow = (row: number, col: number, text: string): string => `${row},${col}:${text}`;

const isSame = (a: Cargo | undefined, b: Cargo | undefined): boolean =>
  Object.is(a?.value, b?.value) && a?.family === b?.family && a?.meaning === b?.meaning && a?.formula === b?.formula;

const isJsonPrimitive = (value: unknown): boolean =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** Whether JSON gives the value back whole. */
function fitsJson(value: unknown, depth = 0): boolean {
  if (isJsonPrimitive(value)) return true;
  const hasParts = Array.isArray(value) || isPlainObject(value);
  return hasParts && depth < 8 && Object.values(value).every((part) => fitsJson(part, depth + 1));
}

/** What is known of the cells of one copy. */
export class Manifest {
  readonly #cargo = new Map<string, Cargo | undefined>();

  /** Reads what `encode` gave. Anything else, from another version or another program, gives an empty manifest. */
  static decode(json: string, objectsJson: string): Manifest {
    const manifest = new Manifest();
    try {
      const { id, entries } = JSON.parse(json) as Encoded;
      const objects = (kept?.id === id ? kept.objects : JSON.parse(objectsJson || '[]')) as CellValue[];
      for (const [key, family, encoded, meaning, formula] of entries) {
        const value: CellValue = decodeValue(encoded, objects);
        const isWhole = typeof family === 'string' && value !== undefined;
        manifest.#cargo.set(key, isWhole ? { value, family, meaning: meaning ?? undefined, formula } : undefined);
      }
      return manifest;
    } catch {
      return new Manifest();
    }
  }

  /** The manifest of a table, given the `texts` and the `cargo` of its cells by row and column. */
  static of(texts: string[][], cargo: (Cargo | undefined)[][]): Manifest {
    const manifest = new Manifest();
    const known = manifest.#cargo;
    const eachCell = (visit: (row: number, col: number, text: string, one?: Cargo) => void): void =>
      texts.forEach((line, row) => line.forEach((text, col) => visit(row, col, text, cargo[row]?.[col])));

    eachCell((_row, col, text, one) => {
      if (one && !known.has(keyByText(col, text))) known.set(keyByText(col, text), one);
    });
    if (!known.size) return manifest;
    eachCell((row, col, text, one) => {
      if (!isSame(one, known.get(keyByText(col, text)))) known.set(keyByRow(row, col, text), one);
    });
    return manifest;
  }

  cargoAt(row: number, col: number, text: CellValue): Cargo | undefined {
    if (!this.#cargo.size || typeof text !== 'string') return undefined;
    const byRow = keyByRow(row, col, text);
    return this.#cargo.get(this.#cargo.has(byRow) ? byRow : keyByText(col, text));
  }

  /** Gives the manifest as JSON, and apart from it those of its objects that can go to a grid in another page. */
  encode(): { json: string; objectsJson: string } {
    const objects: CellValue[] = [];
    const entries = [...this.#cargo].map(([key, cargo]): Encoded['entries'][number] => {
      if (!cargo) return [key];
      const value = encodeValue(cargo.value, objects);
      if (cargo.formula) return [key, cargo.family, value, cargo.meaning, cargo.formula];
      return cargo.meaning === undefined ? [key, cargo.family, value] : [key, cargo.family, value, cargo.meaning];
    });
    kept = { id: Math.random().toString(36).slice(2), objects };
    return {
      json: JSON.stringify({ id: kept.id, entries } satisfies Encoded),
      objectsJson: JSON.stringify(objects.map((object) => (fitsJson(object) ? object : null))),
    };
  }
}

function encodeValue(value: CellValue, objects: CellValue[]): Entry[2] {
  if (isJsonPrimitive(value)) return value;
  if (typeof value === 'number') return { number: String(value) };
  if (typeof value === 'bigint') return { bigint: String(value) };
  if (isDate(value)) return { date: value.getTime() };
  // What is pasted is what was copied, even if the record changes in between.
  return { object: objects.push(deepCopy(value)) - 1 };
}

/** Gives `undefined` for an object that did not come along. */
function decodeValue(encoded: Entry[2] | undefined, objects: CellValue[]): CellValue {
  if (typeof encoded !== 'object' || encoded === null) return encoded;
  if ('number' in encoded) return Number(encoded.number);
  if ('bigint' in encoded) return BigInt(encoded.bigint);
  if ('date' in encoded) return new Date(encoded.date ?? NaN);
  return objects[encoded.object] ?? undefined;
}
