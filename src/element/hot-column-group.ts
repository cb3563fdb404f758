import type { HeaderRenderer, Renderer } from '../api/cells.js';
import { ColumnElement } from './column-element.js';

export interface ColumnGroupSettings {
  /** The header's text. */
  header?: string;
  /** Lets people collapse it to its first column. @default false */
  collapsible?: boolean;
  /** It is collapsed to start with, and so collapsible. @default false */
  collapsed?: boolean;
  headerClassName?: string;
  /** Fills the header's label, as it does a column's. */
  headerRenderer?: HeaderRenderer;
  /** Fills the header's label with any form of cell renderer, whose `value` is the text. */
  renderer?: Renderer;
}

/**
 * A header over the `<hot-column>` elements, and the other groups, that are in it.
 *
 * @tagname hot-column-group
 * @attribute header - The header's text.
 * @attribute collapsible - Lets people collapse it to its first column.
 * @attribute collapsed - It is collapsed to start with.
 * @slot header - A `<template>` that draws its header.
 */
export class HotColumnGroup extends ColumnElement<ColumnGroupSettings> {}

declare global {
  interface HTMLElementTagNameMap {
    'hot-column-group': HotColumnGroup;
  }
}
