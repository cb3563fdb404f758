import { pixels } from '../dom/elements.js';
import { visibleArea } from '../dom/touch.js';
import { screenBoxOf } from '../dom/zoom.js';
import type { InputParts } from '../input/parts.js';
import type { EditSession } from './editors/session.js';

/** The room that is left between an editor and the keyboard. */
const MARGIN = 8;
/** The room that is left for the bar of buttons beside an editor that grows with its text. */
const BAR_ROOM = 56;

/** The box of the open editor, if it has one of ours. */
export const editorBoxOf = ({ view }: InputParts<EditSession>): HTMLElement | null =>
  view.mount.container.querySelector('.ht-editor.ht_editor_visible');

function bringIntoView(parts: InputParts<EditSession>): void {
  const { view, session } = parts;
  const { viewport, mount } = view;
  const editor = session.isOpen ? session.editor : undefined;
  if (!editor) return;
  session.reveal();
  const box = editorBoxOf(parts);
  box?.style.setProperty('--_room-in-view', pixels(visibleArea(mount.window).height - BAR_ROOM - 2 * MARGIN));
  // A popup keeps inside the window by itself, once its cell is there.
  const subject = box && !box.matches('.ht-in-portal') ? box : editor.TD;
  const overhang = (): number => screenBoxOf(subject).bottom + MARGIN - visibleArea(mount.window).bottom;

  // The grid's own rows scroll first, as far as the cell stays clear of the headers, so that the page can stay still.
  if (overhang() > 0) {
    const atTop = view.dimensions.rows.scrollToShow(editor.row, viewport.map.offset, viewport.port.height, 'start');
    view.scrollTo(Math.min(viewport.map.offset + overhang() / viewport.port.scale, atTop));
  }
  if (overhang() > 0) mount.window.scrollBy({ top: overhang(), behavior: 'instant' });
  // What is left takes another scroller, or a move of the visible part within the window.
  if (overhang() > MARGIN) subject.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
}

/** Keeps the open editor out from under an on-screen keyboard, until `signal` aborts. */
export function keepEditorInView(parts: InputParts<EditSession>, signal: AbortSignal): void {
  const { container, window } = parts.view.mount;
  let frame = 0;
  // By the next frame the editor has opened or grown, and the grid has followed a new size of the window.
  const schedule = (): void => {
    window.cancelAnimationFrame(frame);
    frame = window.requestAnimationFrame(() => bringIntoView(parts));
  };
  window.visualViewport?.addEventListener('resize', schedule, { signal });
  container.addEventListener('input', schedule, { signal, capture: true });
  signal.addEventListener('abort', () => window.cancelAnimationFrame(frame));
  schedule();
}
