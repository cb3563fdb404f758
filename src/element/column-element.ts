import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';

/** @internal What a column tells its grid by, since setting a property changes no DOM. */
export const COLUMN_CHANGED = 'hot-column-change';

/** What `<hot-column>` and `<hot-column-group>` share. They draw nothing, and only hold settings for their grid. */
export abstract class ColumnElement<Settings> extends ReactiveElement {
  static override properties: PropertyDeclarations = { settings: { attribute: false } };

  #settings: Settings | undefined;

  /** Any of its settings. They win over attributes and templates. */
  get settings(): Settings | undefined {
    return this.#settings;
  }

  set settings(settings: Settings | undefined) {
    this.#settings = settings;
    let parent = this.parentElement;
    while (parent?.localName === 'hot-column-group') parent = parent.parentElement;
    parent?.dispatchEvent(new Event(COLUMN_CHANGED));
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
