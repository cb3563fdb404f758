// A grid with some options on, and the records that it was given as the app sees them.
import { addToPage, afterTest, frames, record, until } from '../../support/grid.js';
import { MockSource } from '../../support/mock-source.js';
import { fieldAt, FREE_COLUMNS, indexOf, toArray, toObject, withIndexes } from './arrays.js';
import { OPTIONS, STATE_KEY, valueOf } from './options.js';
import { MARKUP, recordOf, textFor } from './table.js';

const COUNT = 48;
const LAST_COLUMN = '<hot-column data="twice" header="Twice" type="numeric"></hot-column>';

/** Families of six: a record, its two children, and the second one's three. */
const parentOf = (id) => [null, id - 1, id - 2, id - 1, id - 2, id - 3][id % 6];

function recordsFor(names) {
  const records = Array.from({ length: COUNT }, (_, id) => ({ ...recordOf(id), parent: parentOf(id), live: 0 }));
  if (!names.includes('nestedRows')) return records;
  for (const one of records) if (one.parent !== null) (records[one.parent].__children ??= []).push(one);
  return records.filter(({ parent }) => parent === null);
}

export class Subject {
  /** The names of the options that are on. */
  on = new Set();
  /** The server, under `dataSource`. */
  source = undefined;

  constructor(names) {
    localStorage.removeItem(STATE_KEY);
    afterTest(() => localStorage.removeItem(STATE_KEY));
    this.hasFreeColumns = names.includes('freeColumns');
    this.hasArrays = this.hasFreeColumns || names.includes('arrayRecords');
    this.grid = addToPage(this.#markup());
    this.errors = record(this.grid, 'hot-error');
    const onRejection = ({ reason }) => this.errors.push({ error: reason });
    addEventListener('unhandledrejection', onRejection);
    afterTest(() => removeEventListener('unhandledrejection', onRejection));
    const data = this.hasArrays ? recordsFor(names).map(toArray) : recordsFor(names);
    const settings = names.map((name) => this.#settingsFor(name, true, data));
    this.grid.settings = Object.assign({ width: 720, height: 520, rowId: this.propOf('id'), data }, ...settings);
    this.hot = this.grid.hot;
  }

  get data() {
    return this.source?.rows ?? this.grid.data;
  }

  propOf = (field) => (this.hasArrays ? indexOf(field) : field);

  /** The text that a cell must show, or nothing if any will do. */
  textFor = (value, cell) => {
    if (!this.hasArrays) return textFor(value, cell);
    if (this.hasFreeColumns) return String(value ?? '');
    const record = toObject(this.hot.kit.records.at(cell.row));
    return textFor(value, { ...cell, prop: fieldAt(cell.prop) }, record);
  };

  /** The plugin, if it is on. */
  plugin(name) {
    const plugin = this.hot.getPlugin(name);
    return plugin?.enabled ? plugin : undefined;
  }

  turn(name, isOn) {
    this.hot.updateSettings(this.#settingsFor(name, isOn, this.data));
  }

  /** Makes the present records those that undoing must lead back to. */
  startAfresh() {
    this.plugin('undoRedo').clear();
    this.start = this.snapshot();
  }

  /** Every record that holds anything, with the id of the one that it is nested in. */
  snapshot() {
    const listed = (records, within) =>
      records.flatMap(({ __children, ...values }) => {
        const filled = Object.entries(values).filter(([, value]) => value != null);
        const entry = structuredClone({ ...Object.fromEntries(filled), within });
        return [...(filled.length ? [entry] : []), ...listed(__children ?? [], values.id)];
      });
    const records = listed(this.hasArrays ? this.data.map(toObject) : this.data, null);
    // A server has no order to keep.
    return this.source ? records.sort((a, b) => a.id - b.id) : records;
  }

  /** Waits for features, validators, searches and the server. */
  async rest() {
    const { hot } = this;
    await this.grid.updateComplete;
    await frames(this.on.has('validator') ? 5 : 1);
    await until(() => !this.plugin('quickFilter')?.isSearching);
    if (!this.source) return;
    await until(() => !this.plugin('dataSource').pending);
    await until(() => hot.kit.records.hasRows(hot.getFirstPartiallyVisibleRow(), hot.getLastPartiallyVisibleRow()));
  }

  #markup() {
    if (this.hasFreeColumns) return '<hot-grid></hot-grid>';
    const markup = MARKUP.replace('</hot-grid>', `${LAST_COLUMN}</hot-grid>`);
    return this.hasArrays ? withIndexes(markup) : markup;
  }

  /** Without columns, the setting of one is given to them all. */
  #settingsFor(name, isOn, data) {
    const { column, isShape } = OPTIONS[name];
    const settings = { [name]: valueOf(name, isOn, this.propOf) };
    this.on[isOn ? 'add' : 'delete'](name);
    if (isShape) return this.hasFreeColumns ? FREE_COLUMNS : {};
    if (column && !this.hasFreeColumns) {
      const element = this.grid.querySelector(`[data="${this.propOf(column)}"]`);
      element.settings = { ...element.settings, ...settings };
      return {};
    }
    if (name !== 'dataSource') return settings;
    this.source = isOn ? new MockSource(structuredClone(data)) : undefined;
    return { dataSource: this.source, data: isOn ? [] : data };
  }
}
