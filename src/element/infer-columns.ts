import type { RowData } from '../api/data.js';
import type { ColumnSettings, GridSettings } from '../api/settings.js';
import { hasCellType } from '../cells/registries.js';
import { createField } from '../model/records/field.js';
import { sampleOf } from '../model/records/records.js';
import { propsIn } from '../model/records/shape.js';
import { isEmpty } from '../model/basics/values.js';

const TYPES: Record<string, string> = { number: 'numeric', boolean: 'checkbox' };

/** Columns for records that are objects: one for each key, headed by it, and typed by the first values. */
export function inferColumns(
  data: readonly RowData[],
  settings: GridSettings,
  before?: readonly ColumnSettings[],
): ColumnSettings[] | undefined {
  const sample = sampleOf(data);
  if (sample.every(Array.isArray) || sample.some((record) => Object(record) !== record)) return undefined;
  const { colHeaders = true, dataDotNotation = true } = settings;
  const isTyped = settings.type ?? settings.renderer ?? settings.editor ?? settings.validator;

  return propsIn(sample, { ...settings, dataDotNotation }).map((prop) => {
    const values = sample.map(createField(prop, dataDotNotation).read).filter((value) => !isEmpty(value));
    // A mistyped value that comes back in new data must not take its column's type away.
    const type =
      new Set(values.map((value) => typeof value)).size === 1
        ? TYPES[typeof values[0]]
        : before?.find((column) => column.data === prop)?.type;
    return {
      data: prop,
      ...(colHeaders === true && { title: String(prop) }),
      ...(type && !isTyped && hasCellType(type) && { type }),
    };
  });
}
