// Small general functions that the built-ins share. They are not published, so nothing that reaches a grid belongs here.
export type { BuiltInType } from '../api/built-in-type.js';
export type { DataShape, ShapeHandle } from '../api/data-shape.js';
export type { Phrase } from '../api/phrase.js';
export { rendererOf } from '../cells/registries.js';
export { addClasses } from '../cells/renderers/base-renderer.js';
export { CLICK_SLACK, isOnControl, pathWithin } from '../dom/controls.js';
export { classesIn, createElement, isElement, setAttribute, setText } from '../dom/elements.js';
export { localizeKeypad } from '../dom/keypad.js';
export { endAtNextAction } from '../dom/next-action.js';
export { hasCoarsePointer, isFinger, isWorkedByTouch } from '../dom/touch.js';
export { screenBoxOf } from '../dom/zoom.js';
export { listOf, type RowList } from '../model/axes/row-list.js';
export { badValue, checkIndex, messageOf } from '../model/basics/errors.js';
export { checkLimit, LIMITS } from '../model/basics/limits.js';
export { isBlockTag, scanHtml, type HtmlTag } from '../model/basics/markup.js';
export { countWhile, insertAt, removeAt, weave } from '../model/basics/splice.js';
export { clamp, isEmpty, isEqual, isPlainObject, sequence, stringify } from '../model/basics/values.js';
export { createField } from '../model/records/field.js';
