// The small pictures on the buttons of bars.
import { html, type TemplateResult } from 'lit';

/** Lines on a square of 16. */
const PATHS = {
  search: 'M11 7A4 4 0 1 1 3 7a4 4 0 0 1 8 0M10 10l3.5 3.5',
  columns: 'M2.5 3h11v10h-11zM6.2 3v10M9.8 3v10',
  export: 'M8 2.5v7.5M5 7.2l3 3 3-3M3 11.5v2h10v-2',
  replace: 'M3 5.5h9.5M10 3l2.5 2.5L10 8M13 10.5H3.5M6 8l-2.5 2.5L6 13',
  filter: 'M2.5 3.5h11L9.3 8.5v4.3l-2.6-1.3v-3z',
  group: 'M2.5 4h11M6 8h7.5M6 12h7.5',
  up: 'M4 10l4-4 4 4',
  down: 'M4 6l4 4 4-4',
  close: 'M4.5 4.5l7 7M11.5 4.5l-7 7',
};

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg class="ht-icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;

/** A button that shows only a picture. */
export function iconButton(name: IconName, label: string, action: () => unknown): TemplateResult {
  return html`
    <button type="button" class="ht-icon-button" aria-label=${label} title=${label} @click=${action}>
      ${icon(name)}
    </button>
  `;
}
