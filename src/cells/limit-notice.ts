// This file is loaded when a person first goes past a limit.
import type { Phrase } from '../api/phrase.js';
import { createElement } from '../dom/elements.js';
import { endAtNextAction } from '../dom/next-action.js';
import type { InputParts } from '../input/parts.js';
import { LIMITS } from '../model/basics/limits.js';
import styles from './editors/editor.css?inline';

const MESSAGES = new Map<unknown, [Phrase, number]>([
  ['cells', ['Too many cells at once. The limit is {limit}.', LIMITS.cells]],
  ['rows', ['Too many rows. The limit is {limit}.', LIMITS.rows]],
  ['columns', ['Too many columns. The limit is {limit}.', LIMITS.columns]],
]);

const shown = new WeakMap<InputParts, AbortController>();

/** Tells whoever is working in the grid which limit stopped them, until their next key or press. */
export function showLimitNotice(parts: InputParts, unit: unknown): void {
  const { view, sheet, focus } = parts;
  const [phrase, limit] = MESSAGES.get(unit) ?? [];
  const { element: frame } = view.frame;
  if (!phrase || !frame.isConnected || !focus.isWithin) return;

  const note = createElement(frame, 'div', 'ht-notice');
  note.textContent = sheet.phrase(phrase, { limit: limit?.toLocaleString(sheet.settings.locale) });
  note.style.maxWidth = 'none';
  view.frame.announce(note.textContent);
  view.mount.addStyles(styles);
  const portal = view.portals.create(note);
  // The active cell of so large a selection may be far out of sight.
  portal.show(frame, { placement: 'bottom', gap: 'cover', passive: true });

  shown.get(parts)?.abort();
  const life = endAtNextAction(frame, () => portal.remove());
  shown.set(parts, life);
}
