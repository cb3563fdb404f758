import { sequence } from '../../kit/index.js';
import { selectionOf } from './selection.js';
import type { MenuSubject } from './types.js';

/** Of a longer range only the start and the last are watched, so that its menu opens as quickly. */
const MOST_WATCHED = 10_000;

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
    const visuals = selectionOf(subject)
      .flatMap(({ start, end }) => [...sequence(start[key], Math.min(end[key] - start[key], MOST_WATCHED)), end[key]])
      .filter((visual) => axis.has(visual));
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
