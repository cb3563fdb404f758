// The API hands out two classes that are built on it: the grid and the editor. It names them here without importing them,
// so that the folders below `grid` need not import it.
import type { RowData } from './data.js';

/** Each class adds itself by augmenting this interface. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface Provided<Row> {}

export type ProvidedGrid<Row = RowData> = Provided<Row> extends { grid: infer Class } ? Class : never;
export type ProvidedEditor = Provided<RowData> extends { editor: infer Class } ? Class : never;
