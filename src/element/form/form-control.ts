import type { Prop } from '../../api/data.js';
import type { Grid } from '../../grid/grid.js';
import { sequence } from '../../model/basics/values.js';
import { Defaults } from './defaults.js';
import { checkRows, rowsToJson, type RowError } from './rows-json.js';

const propsOf = (hot: Grid): Prop[] => sequence(0, hot.countCols()).map((col) => hot.colToProp(col));

/** What makes a grid with a `name` a form control. Without one it costs nothing. */
export class FormControl {
  readonly internals: ElementInternals;
  readonly #element: HTMLElement & { hot: Grid };
  #formListener: AbortController | undefined;
  /** The records as they were given or last submitted. */
  #defaults: Defaults | undefined;
  /** Whether the form has been submitted since the last edit or reset. */
  #isSaved = false;
  /** Whether the form is running an action, at whose end it will reset itself. */
  #isInAction = false;
  /** Why the rows cannot be turned into JSON. */
  #failure: RowError | undefined;
  #customMessage = '';

  constructor(element: HTMLElement & { hot: Grid }) {
    this.#element = element;
    this.internals = element.attachInternals();
  }

  /** The internals, once pending changes of the element have been applied. */
  get upToDate(): ElementInternals {
    if (this.#element.isConnected) void this.#element.hot;
    return this.internals;
  }

  get value(): string {
    const { hot } = this.#element;
    return rowsToJson(hot.data, propsOf(hot));
  }

  get #name(): string | null {
    return this.#element.getAttribute('name');
  }

  get #takesPart(): boolean {
    return Boolean(this.#name) && !this.#element.matches(':disabled');
  }

  watch(hot: Grid): void {
    const remember = (_data: unknown, _isFirst: boolean, source?: string): void => {
      if (source !== 'auto' && source !== 'reset') this.#defaults = undefined;
      else if (this.#name) this.#check(hot);
      this.update(hot);
    };
    hot.addHook('afterLoadData', remember);
    hot.addHook('afterUpdateData', remember);
    hot.onRowSplice(({ source }) => (this.#isSaved &&= source === 'auto'));
    hot.addHook('afterActions', (actions) => {
      if (!this.#name) return;
      const sourceRows = new Set(actions.flatMap(({ cells = [] }) => cells.map(({ sourceRow }) => sourceRow)));
      this.#isSaved &&= actions.every(({ source }) => source === 'auto');
      if (!this.#failure) this.#check(hot, sourceRows);
    });
    hot.addHook('afterRender', () => {
      if (this.#failure) {
        // A scroll must not go through the whole table while the same record is at fault.
        this.#check(hot, [this.#failure.sourceRow]);
        if (!this.#failure) this.#check(hot);
      }
      this.update(hot);
    });
  }

  /** The form asks for the rows when it needs them, and is not given them anew at every edit. */
  join(form: HTMLFormElement | null): void {
    this.#formListener?.abort();
    const { signal } = (this.#formListener = new AbortController());
    form?.addEventListener('formdata', ({ formData }) => this.#addTo(formData), { signal });
    form?.addEventListener('submit', (event) => this.#onSubmit(event, form), { signal, capture: true });
    const notePress = ({ target }: Event): void => {
      if ((target as Element).closest('[type=reset]')) this.#isInAction = this.#isSaved = false;
    };
    form?.addEventListener('click', notePress, { signal, capture: true });
  }

  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.update(this.#element.hot);
  }

  update(hot: Grid): void {
    if (this.#name && !this.#defaults) {
      this.#defaults = new Defaults(hot, propsOf(hot));
      this.#check(hot);
    }
    const message = this.#customMessage || (this.#name && (this.#failure?.message ?? describeInvalidCell(hot)));
    if (message) this.internals.setValidity({ customError: true }, message, hot.kit.focusField);
    else this.internals.setValidity({});
  }

  reset(): void {
    const { hot } = this.#element;
    const endsSave = this.#isSaved || this.#isInAction;
    this.#isInAction = this.#isSaved = false;
    // The reset that ends a save must not move the view, or drop what a person has typed in the meantime.
    if (!this.#defaults || endsSave) return;
    hot.destroyEditor(true);
    this.#defaults.restore(hot);
  }

  /** Finds out whether JSON can hold the rows, or these of them. */
  #check(hot: Grid, sourceRows?: Iterable<number>): void {
    this.#attempt(hot, () => checkRows(hot.data, propsOf(hot), sourceRows));
  }

  /** Runs `work` on the rows. If JSON cannot hold them, the grid is invalid and says why, once. */
  #attempt(hot: Grid, work: () => void): void {
    try {
      work();
      this.#failure = undefined;
    } catch (error) {
      const isNews = (error as Error).message !== this.#failure?.message;
      this.#failure = error as RowError;
      if (isNews) hot.kit.report(error);
    }
  }

  #addTo(formData: FormData): void {
    if (!this.#takesPart) return;
    const { hot } = this.#element;
    // Nothing can stop a form that is read by code, so it hears of the failure each time.
    this.#failure = undefined;
    this.#attempt(hot, () => formData.append(this.#name as string, this.value));
    this.update(hot);
  }

  /** The browser has checked the form before an open edit is saved. */
  #onSubmit(event: SubmitEvent, form: HTMLFormElement): void {
    const { hot } = this.#element;
    const isClosed = hot.kit.finishEditing();
    if (event.target !== form || !this.#takesPart) return;
    // Saving may have brought new data, which reading `hot` applies.
    this.#check(this.#element.hot);
    this.update(hot);
    const isUnchecked = form.noValidate || (event.submitter as HTMLButtonElement | null)?.formNoValidate;
    const mayGo = (isUnchecked && !this.#failure) || (isClosed && this.internals.reportValidity());
    if (mayGo) {
      this.#defaults = new Defaults(hot, propsOf(hot));
      this.#isSaved = true;
      this.#isInAction = runsAction(form, event.submitter);
    } else {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }
}

/** React marks a form or a button whose action is a function with a script that throws, in place of a URL. */
function runsAction(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  const action = submitter?.getAttribute('formaction') ?? form.getAttribute('action');
  return action?.startsWith('javascript:throw') ?? false;
}

function describeInvalidCell({ kit }: Grid): string | undefined {
  for (const [sourceRow, sourceCol, { valid, invalidReason, validating }] of kit.cellsWithSettings()) {
    if (valid !== false && !validating) continue;
    const place = kit.describeCell(Math.max(kit.rows.toVisual(sourceRow), 0), kit.cols.toVisual(sourceCol));
    const reason = validating ? kit.phrase('Checking…') : (invalidReason ?? kit.phrase('This value is not valid.'));
    return `${place}: ${reason}`;
  }
  return undefined;
}
