import type { RendererContext, RendererFunction } from '../../api/cells.js';
import type { CellValue, RowData } from '../../api/data.js';

/** Makes a renderer from a function that takes its arguments by name. */
export function rendererFactory<Value = CellValue, Row = RowData>(
  render: (cell: RendererContext<Value, Row>) => void,
): RendererFunction {
  // React's adapter tells a renderer from a component by these seven parameters.
  return (instance, td, row, column, prop, value, cellProperties) =>
    render({ instance, td, row, column, prop, value, cellProperties });
}

/** Content that lives in a cell between draws, and may go on to serve other records. */
export interface CellComponent<Input = RendererContext> {
  update(input: Input): void;
  release?(): void;
}

/**
 * Makes a renderer whose content has a life of its own. `create` fills `host`, which is in the page's DOM and not in
 * the grid's shadow root. Renderers with the same `key` take over each other's content instead of making it anew.
 */
export function componentRenderer(
  key: unknown,
  create: (host: HTMLElement, cell: RendererContext) => CellComponent,
): RendererFunction {
  return rendererFactory((cell) => cell.instance.kit.content(cell.td, key, (host) => create(host, cell)).update(cell));
}
