// `cellProperties.signal`: made on first use, aborted when that drawing of the cell ends.
import type { CellProperties } from '../../api/settings.js';

const DRAWING = Symbol('drawing');
const ENDED = 'ended';

interface Drawn {
  [DRAWING]?: AbortController | typeof ENDED;
}

/** The root of every cell's prototype chain. */
export const WITH_SIGNAL = {
  get signal(): AbortSignal {
    const drawing = ((this as Drawn)[DRAWING] ??= new AbortController());
    return drawing === ENDED ? AbortSignal.abort() : drawing.signal;
  },
};
Object.defineProperty(WITH_SIGNAL, 'signal', { enumerable: false });

export function endDrawing(cellProperties: CellProperties): void {
  const drawing = (cellProperties as Drawn)[DRAWING];
  (cellProperties as Drawn)[DRAWING] = ENDED;
  if (drawing !== ENDED) drawing?.abort();
}
