import { html, type TemplateResult } from 'lit';

const STORAGE_KEY = 'hot-grid-demo-theme';

/** A switch between light and dark. It sets the page's `color-scheme`, which every grid follows. */
export function themeSwitch(): TemplateResult {
  const { style } = document.documentElement;
  style.colorScheme = localStorage.getItem(STORAGE_KEY) ?? '';
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;

  function choose(event: Event): void {
    style.colorScheme = (event.target as HTMLInputElement).checked ? 'dark' : 'light';
    localStorage.setItem(STORAGE_KEY, style.colorScheme);
  }

  return html`
    <label class="switch theme-switch"
      >Dark <input type="checkbox" role="switch" .checked=${isDark} @change=${choose}
    /></label>
  `;
}
