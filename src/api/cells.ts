import type { CellValue, Prop, RowData } from './data.js';
import type { ProvidedEditor as BaseEditor, ProvidedGrid as Grid } from './provided.js';
import type { CellProperties, CellSettings } from './settings.js';

/** A method, and no call signature, so that a renderer may declare `hot` as a subclass of `Grid`. */
interface Drawing {
  draw(
    hot: Grid,
    td: HTMLTableCellElement,
    row: number,
    col: number,
    prop: Prop,
    value: CellValue,
    cellProperties: CellProperties,
  ): unknown;
}

/** Draws `value` into `td`. `row` and `col` are visual. */
export type RendererFunction = Drawing['draw'] & {
  /** Classes for every cell that it draws. Faster than adding them in each call. */
  className?: string;
  /** @internal It draws nothing but text, and nothing later. */
  drawsText?: true;
  /** The alias that `registerRenderer` gives it when no name is passed. */
  RENDERER_TYPE?: string;
};

/** The arguments of a renderer, by name. */
export interface RendererContext<Value = CellValue, Row = RowData> {
  instance: Grid<Row>;
  td: HTMLTableCellElement;
  row: number;
  column: number;
  prop: Prop;
  value: Value;
  cellProperties: CellProperties;
}

/** Every form that a renderer can take. An adapter adds its own by augmenting this interface. */
export interface RendererForms {
  alias: string;
  function: RendererFunction;
}
export type Renderer = RendererForms[keyof RendererForms];

/** Fills the label of a column header. `text` is the header as `getColHeader` gives it. */
export type HeaderRenderer = (hot: Grid, label: HTMLElement, col: number, text: string) => void;

export type EditorClass = new (hot: Grid) => BaseEditor;

/** Every form that an editor can take. An adapter adds its own by augmenting this interface. */
export interface EditorForms {
  alias: string;
  class: EditorClass;
}
export type Editor = EditorForms[keyof EditorForms];

/**
 * Judges a value, by calling back or by returning the answer or a promise of it.
 * A returned string means invalid, and is the reason. A `corrected` value, given with a valid answer, is stored in its place.
 */
export type ValidatorFunction = ((
  this: CellProperties,
  value: CellValue,
  callback: (valid: boolean, reason?: string, corrected?: CellValue) => void,
) => unknown) & {
  /** The alias that `registerValidator` gives it when no name is passed. */
  VALIDATOR_TYPE?: string;
  /** @internal Whether it accepts a value in any cell, and so need not be asked. */
  alwaysAccepts?: (value: CellValue) => boolean;
};

export type Validator = string | RegExp | ValidatorFunction;

/** A renderer, an editor, a validator and any other cell settings, under one name. */
export type CellType = CellSettings;
