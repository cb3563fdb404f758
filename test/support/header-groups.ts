import { shownText } from './grid.js';

/** Each row of headers as the texts of its cells that show, each with its width in columns of 100 pixels. */
export const headersOf = (hot) =>
  [...hot.kit.frame.querySelectorAll('thead tr')].map((row) =>
    [...row.querySelectorAll('th:not([data-spanned], [part~=corner])')]
      .map((th) => `${shownText(th).trim()}${th.offsetWidth === 100 ? '' : `:${th.offsetWidth / 100}`}` || '-')
      .join(' '),
  );
