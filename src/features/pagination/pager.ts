import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Pagination } from './pagination.js';

/** The bar under the table: the page size, the rows that are shown, and the buttons that turn pages. */
export function pager(pagination: Pagination, sizes: number[]): TemplateResult {
  const { hot } = pagination;
  const { kit } = hot;
  const { currentPage, totalPages, pageSize } = pagination.getPaginationData();
  const written = (number: number): string => number.toLocaleString(hot.getSettings().locale);
  const total = pagination.rowCount;
  const range = {
    first: written(Math.min((currentPage - 1) * pageSize + 1, total)),
    last: written(Math.min(currentPage * pageSize, total)),
    total: written(total),
  };
  const chooseSize = ({ target }: Event): void => pagination.setPageSize(Number((target as HTMLSelectElement).value));
  // A button that was disabled would drop the focus that it has.
  const button = (kind: string, label: string, page: number): TemplateResult =>
    html`<button
      type="button"
      class="ht-turn ht-turn-${kind}"
      aria-label=${label}
      title=${label}
      aria-disabled=${page < 1 || page > totalPages || page === currentPage}
      @click=${() => pagination.setPage(page)}
    ></button>`;

  return html`
    <label class="ht-page-size">
      ${kit.phrase('Rows per page')}
      <select @change=${chooseSize}>
        ${sizes.map((size) => html`<option value=${size} .selected=${live(size === pageSize)}>${written(size)}</option>`)}
      </select>
    </label>
    <span class="ht-page-rows">${kit.phrase('{first}–{last} of {total}', range)}</span>
    <span class="ht-page-buttons" role="group" aria-label=${kit.phrase('Pages')}>
      ${button('first', kit.phrase('First page'), 1)}
      ${button('previous', kit.phrase('Previous page'), currentPage - 1)}
      <span>${pagination.describePage()}</span>
      ${button('next', kit.phrase('Next page'), currentPage + 1)} ${button('last', kit.phrase('Last page'), totalPages)}
    </span>
  `;
}
