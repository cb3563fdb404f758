import { useEffect, useLayoutEffect, useReducer } from 'react';
import { markOutdated } from './flushing.js';

/** A layout effect, of which React 18 warns on a server. */
export const useCommitEffect = 'document' in globalThis ? useLayoutEffect : useEffect;

/** Something that the grid changes and a component shows. */
export class Outlet {
  /** Has React render that component again. */
  redraw = (): void => {};

  /** It will be drawn before the browser paints. */
  changed(): void {
    markOutdated(this);
  }
}

/** Makes this component the one that shows `outlet`. */
export function useOutlet(outlet: Outlet): void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useCommitEffect(() => {
    outlet.redraw = redraw;
  }, [outlet]);
}
