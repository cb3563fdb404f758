import type { Grid, RowData } from '../../kit/index.js';

/** Raises a template's own event on the grid. A `detail` that is not an object becomes `detail.value`. */
export function emit(
  hot: Grid,
  name: string,
  detail: unknown,
  cell: { row: number; col: number; record?: RowData },
): void {
  const own =
    detail === undefined || (Object(detail) === detail && !Array.isArray(detail)) ? detail : { value: detail };
  hot.rootElement.dispatchEvent(
    new CustomEvent(name, { detail: { ...(own as object), ...cell }, bubbles: true, composed: true }),
  );
}
