import { indexesIn, selectionOf } from './selection.js';
import type { MenuSubject } from './types.js';

/** A menu's commands go by the indexes that it opened for. Calls `close` once other records or columns are at those. */
export function whenSubjectMoves(subject: MenuSubject, signal: AbortSignal, close: () => void): void {
  const { hot, kind } = subject;
  const { rows, cols, selectionKind } = hot.kit;
  const hasRows = kind === 'Context' && selectionKind !== 'columns';
  for (const [key, axis] of hasRows
    ? ([
        ['row', rows],
        ['col', cols],
      ] as const)
    : ([['col', cols]] as const)) {
    const visuals = indexesIn(selectionOf(subject), key).filter((visual) => axis.has(visual));
    let sources = visuals.map((visual) => axis.toSource(visual));
    const stop = axis.onChange(
      ({ remap }) => (sources = sources.map((source) => (source < 0 ? source : remap(source)))),
    );
    // By then new data has been sorted and filtered again.
    const check = (): void =>
      void (sources.some((source, index) => axis.toVisual(source) !== visuals[index]) && close());
    hot.addHook('afterRender', check);
    signal.addEventListener('abort', () => {
      stop();
      if (!hot.isDestroyed) hot.removeHook('afterRender', check);
    });
  }
}
