import type { FactoryEditor } from '../../kit/index.js';

/**
 * Every `HotCellEditor`, with the editor that it serves once it has one. The grid tells them from other elements by
 * this and not by their class, so that a page which has none does not download Lit's template engine.
 */
export const editorElements = new WeakMap<HTMLElement, FactoryEditor | undefined>();
