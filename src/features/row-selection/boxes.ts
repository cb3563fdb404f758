import { createElement, isElement, type Grid } from '../../kit/index.js';

const BOX_CLASS = 'ht-tick';

/** Whether all, none or some of a box's records are ticked. */
export type BoxState = boolean | 'mixed';

/** Puts a checkbox at the start of a header. It is no tab stop: Shift+Space works it. */
export function drawBox(th: HTMLElement, state: BoxState, label: string): void {
  const box = Object.assign(createElement(th, 'input', BOX_CLASS), { type: 'checkbox', tabIndex: -1 });
  box.part.add('row-checkbox');
  box.ariaLabel = label;
  box.checked = state === true;
  box.indeterminate = state === 'mixed';
  th.prepend(box);
}

/** Leaves a header's text to screen readers. */
export function hideText(th: HTMLElement): void {
  const text = createElement(th, 'span', 'ht-unseen');
  text.append(...th.childNodes);
  th.append(text);
}

/** A press on a box is the box's alone: it leaves the selected cells, and focus, where they are. */
export function listenToBoxes(
  { kit }: Grid,
  onClick: (row: number, event: MouseEvent) => void,
  signal: AbortSignal,
): void {
  const listener = (event: MouseEvent): void => {
    const [target] = event.composedPath();
    const cell = isElement(target) && target.classList.contains(BOX_CLASS) ? kit.cellOf(event) : undefined;
    // It may be a box of a grid inside a detail row.
    if (!cell || cell.element !== (target as Element).parentNode) return;
    // The box shows the ticks, and changes when they are drawn.
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'click') onClick(cell.row, event);
  };
  for (const type of ['mousedown', 'click'] as const)
    kit.frame.addEventListener(type, listener, { capture: true, signal });
}
