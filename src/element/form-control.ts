import type { RowData } from '../api/data.js';
import type { Grid } from '../grid/grid.js';
import { copyOf, isPlainObject } from '../model/values.js';

function copyRecord(record: RowData): RowData {
  if (Object.isFrozen(record)) return record;
  if (Array.isArray(record) || isPlainObject(record)) return copyOf(record);
  return Object.setPrototypeOf(copyOf({ ...record }), Object.getPrototypeOf(record));
}

/** What makes a grid with a `name` a form control. Without one it costs nothing. */
export class FormControl {
  readonly internals: ElementInternals;
  readonly #element: HTMLElement & { hot: Grid };
  #formListener: AbortController | undefined;
  /** The records as they were given, for a reset. */
  #defaults: RowData[] | undefined;

  constructor(element: HTMLElement & { hot: Grid }) {
    this.#element = element;
    this.internals = element.attachInternals();
  }

  get #name(): string | null {
    return this.#element.getAttribute('name');
  }

  watch(hot: Grid): void {
    const remember = (_data: unknown, _isFirst: boolean, source?: string): void => {
      if (source === 'auto' || source === 'reset') return;
      this.#defaults = undefined;
      this.update(hot);
    };
    hot.addHook('afterLoadData', remember);
    hot.addHook('afterUpdateData', remember);
    hot.addHook('afterRender', () => this.update(hot));
  }

  /** The rows are turned into JSON only when the form asks for them, and not at every edit. */
  join(form: HTMLFormElement | null): void {
    this.#formListener?.abort();
    const { signal } = (this.#formListener = new AbortController());
    const submit = ({ formData }: FormDataEvent): void => {
      if (!this.#name || this.#element.matches(':disabled')) return;
      formData.append(this.#name, JSON.stringify(this.#element.hot.data));
    };
    form?.addEventListener('formdata', submit, { signal });
    // The browser has checked the form before an open edit is saved.
    const saveEdit = (event: SubmitEvent): void => {
      const isSaved = this.#element.hot.kit.finishEditing();
      const isUnchecked = form?.noValidate || (event.submitter as HTMLButtonElement | null)?.formNoValidate;
      if (!this.#name || isUnchecked || (isSaved && this.internals.reportValidity())) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    form?.addEventListener('submit', saveEdit, { signal, capture: true });
  }

  update(hot: Grid): void {
    if (!this.#name) return this.internals.setValidity({});
    this.#defaults ??= hot.data.map(copyRecord);
    const { kit } = hot;
    for (const [sourceRow, sourceCol, { valid, invalidReason, validating }] of kit.cellsWithSettings()) {
      if (valid !== false && !validating) continue;
      const place = kit.describeCell(Math.max(kit.rows.toVisual(sourceRow), 0), kit.cols.toVisual(sourceCol));
      return this.internals.setValidity(
        { customError: true },
        `${place}: ${validating ? kit.phrase('Checking…') : invalidReason}`,
        kit.focusField,
      );
    }
    this.internals.setValidity({});
  }

  reset(): void {
    const { hot } = this.#element;
    if (!this.#defaults) return;
    const records = this.#defaults.map(copyRecord);
    const { data } = hot;
    const isInPlace = !hot.getSettings().immutable && !Object.isFrozen(data) && !data.some(Object.isFrozen);
    hot.destroyEditor(true);
    if (isInPlace) {
      data.length = records.length;
      records.forEach((record, index) => (data[index] = record));
    }
    hot.loadData(isInPlace ? data : records, 'reset');
  }
}
