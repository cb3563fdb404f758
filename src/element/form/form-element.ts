import { LitElement } from 'lit';
import type { RowData } from '../../api/data.js';
import { setAttribute } from '../../dom/elements.js';
import type { Grid } from '../../grid/grid.js';
import { badValue } from '../../model/basics/errors.js';
import { FormControl } from './form-control.js';

function parseRows(json: string): RowData[] {
  try {
    const rows: unknown = JSON.parse(json);
    if (Array.isArray(rows)) return rows;
  } catch {
    // The error below says what is wanted.
  }
  throw badValue('value', json, 'a JSON array of records');
}

/** The members that `<hot-grid>` has in common with the browser's own form controls. */
export abstract class FormElement extends LitElement {
  static readonly formAssociated = true;

  /** @internal */
  protected readonly formControl: FormControl = new FormControl(this);
  /** @internal By its own attribute or a `<fieldset>`'s. */
  protected isDisabled = false;

  abstract get hot(): Grid;
  abstract get data(): RowData[];
  abstract set data(data: readonly RowData[] | null | undefined);

  /** The name under which a form submits the rows. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | null | undefined) {
    setAttribute(this, 'name', name ?? undefined);
  }

  /** The rows as the JSON that a form submits. Assigning JSON gives the grid new data. */
  get value(): string {
    return this.formControl.value;
  }

  set value(json: string | null | undefined) {
    this.data = json ? parseRows(json) : [];
  }

  /** Whether it has the `disabled` attribute, under which it takes no edit and submits nothing. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(isDisabled: boolean | null | undefined) {
    this.toggleAttribute('disabled', Boolean(isDisabled));
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.formControl.internals.form;
  }

  /** @internal React 19 assigns an attribute as a property wherever there is one of that name. */
  set form(id: string | HTMLFormElement | null | undefined) {
    setAttribute(this, 'form', typeof id === 'string' ? id : undefined);
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return this.formControl.internals.labels;
  }

  /** Whether a form checks it, which it does not while the grid is disabled or has the `readonly` attribute. */
  get willValidate(): boolean {
    return this.formControl.internals.willValidate;
  }

  /** With a `name`, it is invalid while a cell is. */
  get validity(): ValidityState {
    return this.formControl.upToDate.validity;
  }

  /** Which cell is invalid, and why. */
  get validationMessage(): string {
    return this.formControl.upToDate.validationMessage;
  }

  /** Whether it is valid as a form control. If not, it raises `invalid`. */
  checkValidity(): boolean {
    return this.formControl.upToDate.checkValidity();
  }

  /** The same, and the browser shows the reason. */
  reportValidity(): boolean {
    return this.formControl.upToDate.reportValidity();
  }

  /** Makes it invalid for a reason of your own, until it is called with an empty one. */
  setCustomValidity(message: string): void {
    this.formControl.setCustomValidity(String(message));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // What was assigned before the element was defined hides these accessors. Lit takes up only its own properties.
    for (const key of ['name', 'disabled', 'value'] as const) {
      if (!Object.hasOwn(this, key)) continue;
      const value = this[key];
      Reflect.deleteProperty(this, key);
      Reflect.set(this, key, value);
    }
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.formControl.join(form);
  }

  /** @internal */
  formResetCallback(): void {
    this.formControl.reset();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.isDisabled = isDisabled;
    this.requestUpdate();
  }
}
