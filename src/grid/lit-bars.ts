// Lit comes with whoever writes templates, so that `hot-grid/base` does not download it.
import { render } from 'lit';
import { drawBarsWith, type Bars } from './bars.js';

export function drawBarsWithLit(): void {
  drawBarsWith(render);
}

/** A grid's bars, for a built-in feature that draws one with a template, also where there is no element. */
export function litBars({ bars }: { bars: Bars }): Bars {
  drawBarsWithLit();
  return bars;
}
