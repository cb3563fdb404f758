import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';
import type { ColumnSettings } from '../api/settings.js';

/** @internal What a column tells its grid by, since setting a property changes no DOM. */
export const COLUMN_CHANGED = 'hot-column-change';

/** @internal Tells the grid around a column or a group that its settings have changed. */
export function tellGrid(element: Element): void {
  let parent = element.parentElement;
  while (parent?.localName === 'hot-column-group') parent = parent.parentElement;
  parent?.dispatchEvent(new Event(COLUMN_CHANGED));
}

/**
 * One column of a `<hot-grid>`. Any column setting can be given as a kebab-case attribute, and `header` is its title.
 *
 * @tagname hot-column
 * @attribute header - The header's text.
 * @slot renderer - A `<template>` that draws its cells.
 * @slot editor - A `<template>` that edits them.
 * @slot header - A `<template>` that draws its header.
 */
export class HotColumn extends ReactiveElement {
  static override properties: PropertyDeclarations = { settings: { attribute: false } };
  #settings: ColumnSettings | undefined;

  /** Any column settings. They win over attributes and templates. */
  get settings(): ColumnSettings | undefined {
    return this.#settings;
  }

  set settings(settings: ColumnSettings | undefined) {
    this.#settings = settings;
    tellGrid(this);
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'hot-column': HotColumn;
  }
}
