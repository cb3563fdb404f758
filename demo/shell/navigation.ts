// A list of links drops down from each group's name. A narrow window stacks the groups, behind one button.
import { html, nothing, type TemplateResult } from 'lit';
import { currentPage, groups, type Page } from './pages.js';

const openGroup = (): HTMLDetailsElement | null => document.querySelector('#demos details[open]');
const menuButton = (): HTMLElement => document.querySelector('.menu-button') as HTMLElement;
const isMenuOpen = (): boolean => menuButton().ariaExpanded === 'true';

function showMenu(isShown: boolean): void {
  menuButton().ariaExpanded = String(isShown);
  document.querySelector('#demos details:has([aria-current])')?.toggleAttribute('open', isShown);
}

/** Escape closes the innermost thing that is open, and goes back to what opened it. */
function closeOnEscape({ key }: KeyboardEvent): void {
  if (key !== 'Escape') return;
  const group = openGroup();
  if (group) {
    group.open = false;
    group.querySelector('summary')?.focus();
  } else if (isMenuOpen()) {
    showMenu(false);
    menuButton().focus();
  }
}

/** A stacked group covers nothing, and closing it would move the page under the pointer. */
function closeOnLeaving({ target }: Event): void {
  const group = openGroup();
  const isStacked = menuButton().checkVisibility();
  if (group && !isStacked && !group.contains(target as Node)) group.open = false;
}

const item = (page: Page): TemplateResult => html`
  <li>
    <a href=${page.path} aria-current=${page === currentPage ? 'page' : nothing}>${page.title}</a>
    <p>${page.summary}</p>
  </li>
`;

export function navigation(): TemplateResult {
  for (const type of ['pointerdown', 'focusin']) document.addEventListener(type, closeOnLeaving, { capture: true });
  return html`
    <button
      class="control menu-button"
      aria-controls="demos"
      aria-expanded="false"
      @click=${() => showMenu(!isMenuOpen())}
      @keydown=${closeOnEscape}
    >
      Demos
    </button>
    <nav id="demos" aria-label="Demos" @keydown=${closeOnEscape}>
      ${groups.map(
        ({ name, pages }) => html`
          <details name="demos">
            <summary>${name}</summary>
            <ul>
              ${pages.map(item)}
            </ul>
          </details>
        `,
      )}
    </nav>
  `;
}
