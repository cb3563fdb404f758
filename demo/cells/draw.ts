import { rendererFactory, textRenderer, type RendererFunction } from 'hot-grid';

export type Tone = 'good' | 'fair' | 'poor';

/** Makes a `span` the cell's only content. `properties` are the custom properties that cells.css reads. */
export function drawSpan(
  td: HTMLElement,
  className: string,
  text: string,
  properties: Record<string, string> = {},
): HTMLElement {
  const span = td.ownerDocument.createElement('span');
  span.className = className;
  span.textContent = text;
  for (const [name, value] of Object.entries(properties)) span.style.setProperty(name, value);
  td.replaceChildren(span);
  return span;
}

/** A renderer for numbers. An empty cell, or text that was typed by mistake, is drawn as it is. */
export function numberRenderer(draw: (td: HTMLElement, value: number) => void): RendererFunction {
  return rendererFactory(({ instance, td, row, column, prop, value, cellProperties }) => {
    if (typeof value === 'number') draw(td, value);
    else textRenderer(instance, td, row, column, prop, value, cellProperties);
  });
}

/** A bar that is full at `max`, with a label beside it. */
export function barRenderer(
  max: number,
  label: (value: number) => string,
  tone?: (value: number) => Tone,
): RendererFunction {
  const labelWidth = `${label(max).length}ch`;
  return numberRenderer((td, value) => {
    const bar = drawSpan(td, `bar ${tone?.(value) ?? ''}`, '', {
      '--share': `${(100 * value) / max}%`,
      '--label-width': labelWidth,
    });
    drawSpan(bar, '', label(value));
  });
}
