import type { ColumnSettings } from '../api/settings.js';
import { ColumnElement } from './column-element.js';

/**
 * One column of a `<hot-grid>`. Any column setting can be given as a kebab-case attribute, and `header` is its title.
 *
 * @tagname hot-column
 * @attribute header - The header's text.
 * @slot renderer - A `<template>` that draws its cells.
 * @slot editor - A `<template>` that edits them.
 * @slot header - A `<template>` that draws its header.
 */
export class HotColumn extends ColumnElement<ColumnSettings> {}

declare global {
  interface HTMLElementTagNameMap {
    'hot-column': HotColumn;
  }
}
