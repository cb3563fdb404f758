/** What a grid does around a print. */
export interface Printable {
  prepare(): void;
  tidyUp(): void;
}

/** A window has one pair of listeners, and holds its grids weakly, so that an abandoned one can be collected. */
const printablesByWindow = new WeakMap<Window, Set<WeakRef<Printable>>>();

function printablesOf(view: Window): Set<WeakRef<Printable>> {
  const known = printablesByWindow.get(view);
  if (known) return known;
  const printables = new Set<WeakRef<Printable>>();
  printablesByWindow.set(view, printables);
  view.addEventListener('beforeprint', () => printables.forEach((one) => one.deref()?.prepare()));
  view.addEventListener('afterprint', () => printables.forEach((one) => one.deref()?.tidyUp()));
  return printables;
}

/** The result ends it. */
export function joinPrints(view: Window, printable: Printable): () => void {
  const printables = printablesOf(view);
  for (const one of printables) if (!one.deref()) printables.delete(one);
  const reference = new WeakRef(printable);
  printables.add(reference);
  return () => printables.delete(reference);
}
