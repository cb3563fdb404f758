import { createElement, endAtNextAction, type Grid } from '../../kit/index.js';
import styles from './failure-note.css?inline';

/** Says beside the active cell why a command did nothing, until the next press or key. */
export function showFailure(hot: Grid, message: string): void {
  const { kit } = hot;
  const active = hot.getSelectedRangeLast()?.highlight;
  const cell = active && hot.getCell(active.row, active.col);
  const note = createElement(kit.frame, 'div', 'ht-failure-note');
  note.textContent = message;
  kit.addStyles(styles);
  kit.announce(message);
  const portal = kit.createPortal(note);
  portal.show(cell ?? kit.frame, { placement: 'top-start', gap: cell ? 4 : 'cover', passive: true });
  endAtNextAction(kit.frame, () => portal.remove());
}
