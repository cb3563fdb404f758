const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|totale|totaal|合计|合計)\s?:?$/i;

export const hasTotalLabel = (cells: readonly unknown[]): boolean =>
  cells.some((cell) => typeof cell === 'string' && TOTAL.test(cell));
