import type { RendererFunction } from '../../api/cells.js';
import { classesIn } from '../../dom/elements.js';

/** Adds classes to a cell, touching it only if one is missing. */
export function addClasses(td: HTMLElement, className: string | readonly string[] | undefined): void {
  for (const name of classesIn(className)) if (!td.classList.contains(name)) td.classList.add(name);
}

/** Draws no content, only the classes of the cell's settings. The grid gives those to its own cells in any case. */
export const baseRenderer: RendererFunction = (_hot, td, _row, _col, _prop, _value, cellProperties) => {
  addClasses(td, cellProperties.className);
  if (cellProperties.readOnly) addClasses(td, cellProperties.readOnlyCellClassName);
  if (cellProperties.valid === false) addClasses(td, cellProperties.invalidCellClassName);
};
baseRenderer.RENDERER_TYPE = 'base';
