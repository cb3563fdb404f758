import type { Span } from '../../api/spans.js';
import { pixels, setAttribute } from '../../dom/elements.js';

type Pair = readonly [number, number];

/** What a cell that is stretched over a span shows, and what its box needs beside a width. */
export interface SpanHost {
  readonly span: Span;
  /** The cell that the span shows. */
  readonly sourceRow: number;
  readonly sourceCol: number;
  /** Counted from the host. */
  readonly rowspan?: number;
  readonly colspan: number;
  /** Only a span over several rows has a height, and starts `rise` above its host's row. */
  readonly height?: number;
  readonly rise?: number;
  readonly paddingBlock?: Pair;
  readonly paddingInline?: Pair;
  readonly clipInline?: Pair;
}

const isSame = (a: Pair | undefined, b: Pair | undefined): boolean => a?.[0] === b?.[0] && a?.[1] === b?.[1];

/** A cell's own padding at its start and its end. One that has a toggle before its text sets `--_indent`. */
const OWN_BLOCK = ['var(--_pad-block)', 'var(--_pad-block)'];
const OWN_INLINE = ['var(--_indent, var(--_pad-inline))', 'var(--_pad-inline)'];

function padding(pair: Pair | undefined, own: string[]): string {
  return pair?.some(Boolean) ? pair.map((length, side) => `calc(${own[side]} + ${length}px)`).join(' ') : '';
}

function writeCount(element: HTMLElement, name: string, count = 1): void {
  setAttribute(element, name, count > 1 ? count : undefined);
  setAttribute(element, `aria-${name}`, count > 1 ? count : undefined);
}

/** Writes what differs between two hosts. `undefined` is a plain cell. */
export function writeHost(element: HTMLElement, was: SpanHost | undefined, host: SpanHost | undefined): void {
  const { style } = element;
  if (was?.rowspan !== host?.rowspan) writeCount(element, 'rowspan', host?.rowspan);
  if (was?.colspan !== host?.colspan) writeCount(element, 'colspan', host?.colspan);
  if (was?.height !== host?.height || was?.rise !== host?.rise) {
    const { height, rise = 0 } = host ?? {};
    element.toggleAttribute('data-tall', height !== undefined);
    // The last pixel is the line under the last row. The margins keep the box from making its own row taller.
    style.height = height === undefined ? '' : pixels(height - 1);
    style.marginBlock = height === undefined ? '' : `${-rise}px ${rise - height}px`;
  }
  if (!isSame(was?.paddingBlock, host?.paddingBlock)) style.paddingBlock = padding(host?.paddingBlock, OWN_BLOCK);
  if (!isSame(was?.paddingInline, host?.paddingInline)) {
    style.paddingInline = padding(host?.paddingInline, OWN_INLINE);
  }
  if (!isSame(was?.clipInline, host?.clipInline)) {
    const [start, end] = host?.clipInline ?? [0, 0];
    const [left, right] = element.matches(':dir(rtl)') ? [end, start] : [start, end];
    style.clipPath = start || end ? `inset(0 ${right}px 0 ${left}px)` : '';
  }
}
