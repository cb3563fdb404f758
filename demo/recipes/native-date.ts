import { format, isValid, parseISO } from 'date-fns';
import {
  HotCellEditor,
  HotCellRenderer,
  type ColumnSettings,
  type GridSettings,
} from 'hot-grid';
import { css, html } from 'lit';

class DateCell extends HotCellRenderer<string, { pattern: string }> {
  override render() {
    const date = parseISO(this.value ?? '');
    if (!isValid(date)) return this.value;
    const text = format(date, this.getProps().pattern);
    return html`<time datetime=${this.value}>${text}</time>`;
  }
}

class DateInput extends HotCellEditor<string> {
  static override styles = css`
    input {
      box-sizing: border-box;
      width: 100%;
      height: 100%;
      padding: 0 var(--ht-cell-horizontal-padding);
      border: 0;
      outline: none;
      background: none;
      color: inherit;
      font: inherit;
    }
    /* iOS zooms in on a field with smaller text. */
    @media (pointer: coarse) {
      input {
        font-size: 16px;
      }
    }
  `;

  get field() {
    return this.renderRoot.querySelector('input')!;
  }

  override render() {
    const { title, min, max } = this.cellProperties;
    return html`<input
      type="date"
      aria-label=${title ?? 'Date'}
      min=${min}
      max=${max}
    />`;
  }

  override afterOpen() {
    // Safari keeps a half-typed date unless the value changes.
    this.field.valueAsNumber = 0;
    this.field.value = this.value ?? '';
  }

  /** The browser calls a half-typed date empty. Saving that would wipe the cell. */
  override getValue() {
    return this.field.validity.badInput ? 'unfinished' : this.field.value;
  }
}

customElements.define('date-cell', DateCell);
customElements.define('date-input', DateInput);

const dateColumn = (pattern: string, min: string, max: string): ColumnSettings => ({
  width: 150,
  renderer: DateCell,
  rendererProps: { pattern },
  editor: DateInput,
  min,
  max,
  // The browser's calendar keeps to the limits, but typing and pasting do not.
  allowInvalid: false,
  validator(value) {
    const isDay = /^\d{4}-\d\d-\d\d$/.test(value) && isValid(parseISO(value));
    return (
      !value || (isDay && value >= min && value <= max) || `Choose from ${min} to ${max}.`
    );
  },
});

export const settings: GridSettings = {
  colHeaders: true,
  data: [
    { crop: 'Broad beans', sow: '2026-03-02', harvest: '2026-06-22' },
    { crop: 'Carrots', sow: '2026-04-13', harvest: '2026-07-20' },
    { crop: 'Beetroot', sow: '2026-04-27', harvest: '2026-07-27' },
    { crop: 'Sweetcorn', sow: '2026-05-11', harvest: '2026-09-07' },
    { crop: 'Pumpkins', sow: '2026-05-18', harvest: null },
  ],
  columns: [
    { data: 'crop', title: 'Crop', width: 120 },
    { data: 'sow', title: 'Sow', ...dateColumn('EEE d MMM', '2026-03-01', '2026-05-31') },
    {
      data: 'harvest',
      title: 'Harvest',
      ...dateColumn('MMMM do, y', '2026-06-01', '2026-10-31'),
    },
  ],
};
