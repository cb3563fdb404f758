import type { Prop } from '../../api/data.js';
import type { AddedRow } from '../../api/rows.js';
import type { CellProperties, CellSettings, GridSettings } from '../../api/settings.js';
import { CellStore } from './cell-store.js';
import { WITH_SIGNAL } from './drawing.js';
import type { Column } from '../records/shape.js';

/** What the cascade needs to know of the registered cell types. */
export interface TypeSource {
  /** Changes whenever a name is registered. */
  version(): number;
  settingsOf(type: string): CellSettings;
}

export interface CellPlace {
  row: number;
  col: number;
  visualRow: number;
  visualCol: number;
}

/** These mean something else for the grid than for a column. */
const GRID_ONLY = ['data', 'width', 'height', 'title'];

/**
 * Works out a cell's settings: defaults, grid, column, the cell's own, then `cells()`. The first three are a prototype
 * chain that a whole column shares, so a cell costs one small object, and only while it is in use.
 */
export class Cascade {
  readonly cells = new CellStore();
  readonly #instance: unknown;
  readonly #types: TypeSource;
  #settings: GridSettings = {};
  #grid: CellSettings | undefined;
  #columns = new WeakMap<Column, CellProperties>();
  #version = -1;

  constructor(instance: unknown, types: TypeSource) {
    this.#instance = instance;
    this.#types = types;
  }

  /** `settings` has what the user set as own keys, and inherits the defaults. */
  configure(settings: GridSettings): void {
    this.#settings = settings;
    this.#version = -1;
  }

  /** The settings that all cells of a column share. */
  ofColumn(column: Column): CellProperties {
    if (this.#version !== this.#types.version()) this.#reset();
    let shared = this.#columns.get(column);
    if (!shared) {
      shared = this.#layer(this.#grid, column.settings);
      shared.prop = column.field.prop;
      if (column.settings.formula) shared.readOnly = true;
      this.#columns.set(column, shared);
    }
    return shared;
  }

  /** A new object with the settings of one cell. */
  ofCell(column: Column, place: CellPlace): CellProperties {
    const properties = Object.create(this.ofColumn(column)) as CellProperties;
    const own = this.cells.get(place.row, place.col);
    if (own) this.#apply(properties, own);
    locate(properties, place, column.field.prop);
    if (this.#settings.cells) {
      // `cells` may set keys on `this`, return them, or both. Together they are one level.
      const assigned = Object.create(properties) as CellProperties;
      const returned = this.#settings.cells.call(assigned, place.row, place.col, column.field.prop);
      this.#apply(properties, { ...assigned, ...returned });
    }
    if (this.#settings.disabled) properties.readOnly = true;
    return properties;
  }

  /** A cell of a row that is no record. It has its column's format, but none of the functions that expect a record. */
  ofAddedCell(column: Column, place: CellPlace, row: AddedRow | undefined): CellProperties {
    const properties = Object.create(this.ofColumn(column)) as CellProperties;
    const drawsText = (properties.renderer as { drawsText?: true } | undefined)?.drawsText;
    Object.assign(properties, { valueFormatter: undefined, placeholder: undefined, readOnlyCellClassName: '' });
    if (!drawsText) properties.renderer = 'text';
    this.#apply(properties, row?.settings?.(place.col) ?? {});
    Object.assign(properties, { readOnly: true, editor: false, validator: false, allowEmpty: true });
    locate(properties, place, column.field.prop);
    return properties;
  }

  /** The cell's own settings, dressed as its properties, so that what is assigned to them is kept. */
  ofCellToKeep(column: Column, place: CellPlace): CellProperties {
    const own = this.cells.ensure(place.row, place.col) as CellProperties;
    const shared = this.ofColumn(column);
    Object.setPrototypeOf(own, Object.hasOwn(own, 'type') ? this.#layer(shared, { type: own.type }) : shared);
    locate(own, place, column.field.prop);
    if (!this.#settings.cells && !this.#settings.disabled) return own;

    const computed = this.ofCell(column, place);
    return new Proxy(computed, {
      set: (_, key, value) => Reflect.set(own, key, value) && Reflect.set(computed, key, value),
    });
  }

  #reset(): void {
    const defaults = this.#layer(WITH_SIGNAL, Object.getPrototypeOf(this.#settings) as CellSettings);
    defaults.instance = this.#instance as CellProperties['instance'];
    this.#grid = this.#layer(defaults, this.#settings);
    for (const key of GRID_ONLY) delete this.#grid[key];
    this.#columns = new WeakMap();
    this.#version = this.#types.version();
  }

  #layer(parent: object | undefined, level: CellSettings): CellProperties {
    return this.#apply(Object.create(parent ?? null) as CellProperties, level);
  }

  /** A level's `type` fills what that level leaves unset. */
  #apply(target: CellProperties, level: CellSettings): CellProperties {
    if (Object.hasOwn(level, 'type') && level.type != null) {
      // What the type above brought along must not outlive it: a text cell in a numeric column is not validated.
      const outer = target.type != null && target.type !== level.type ? this.#types.settingsOf(target.type) : {};
      for (const key in outer) if (target[key] === outer[key]) target[key] = this.#settings[key];
      Object.assign(target, this.#types.settingsOf(level.type));
    }
    for (const key of Object.keys(level)) {
      if (level[key] !== undefined && key !== '__proto__' && key !== 'signal') target[key] = level[key];
    }
    return target;
  }
}

function locate(properties: CellProperties, place: CellPlace, prop: Prop): void {
  properties.row = place.row;
  properties.col = place.col;
  properties.visualRow = place.visualRow;
  properties.visualCol = place.visualCol;
  properties.prop = prop;
}
