import DOMPurify from 'dompurify';
import type * as factory from '../cells/editors/factory-types.js';
import { usePurifier } from '../cells/html.js';
import { AutoRowSize } from '../features/auto-row-size/auto-row-size.js';
import { hasPlugin, registerPlugin } from '../grid/plugin.js';
import type * as api from '../kit/index.js';
import { CellCoords, CellRange, isElement, type GridSettings } from '../kit/index.js';
import { cellTypes, editors, plugins, renderers, validators } from './statics/catalogues.js';
import { dom } from './statics/dom.js';
import { EDITOR_STATES, lendEditorMembers } from './editors/editor-members.js';
import { EventManager } from './statics/event-manager.js';
import { helper } from './statics/helper.js';
import { hooks } from './statics/hooks.js';
import { languages } from './statics/languages.js';
import { HANDSONTABLE_DEFAULTS, themeIn, translate } from './grid/settings.js';
import { ShortNamed } from './statics/short-names.js';

// This stays in the type declarations, and brings along the older hooks.
export type {} from './hooks/extra-hooks.js';

declare module '../api/cells.js' {
  interface EditorForms {
    /** A class whose constructor names the grid by its old type. */
    oldClass: new (hot: Handsontable) => api.BaseEditor;
  }
}

// An editor's module may look at its parent's prototype before there is any grid.
lendEditorMembers();

/** @internal What is to run before each grid is made. */
export const preparations = new Set<() => void>();

/** The engine as Handsontable code knows it. It lives in the container's own DOM, which the page's CSS reaches. */
export class Handsontable extends ShortNamed {
  static readonly Core: typeof Handsontable = this;
  static readonly CellCoords = CellCoords;
  static readonly CellRange = CellRange;
  static readonly renderers = renderers;
  static readonly editors = editors;
  static readonly validators = validators;
  static readonly cellTypes = cellTypes;
  static readonly plugins = plugins;
  static readonly languages = languages;
  static readonly hooks = hooks;
  static readonly helper = helper;
  static readonly dom = dom;
  /** Another name for `dom`. */
  static readonly Dom = dom;
  static readonly EditorState = EDITOR_STATES;
  static readonly EventManager = EventManager;

  /** As `new EventManager(context)`. */
  static eventManager(context?: object): EventManager {
    return new EventManager(context);
  }

  constructor(container: Element, settings: GridSettings = {}) {
    // Code that reads a header right after making the grid must find it there.
    usePurifier(DOMPurify);
    // Handsontable's rows grow with their content whichever modules are registered.
    if (!hasPlugin(AutoRowSize.PLUGIN_KEY)) registerPlugin(AutoRowSize);
    for (const prepare of preparations) prepare();
    const theme = isElement(container) ? themeIn(container.closest('[class*="ht-theme-"]')?.className) : undefined;
    super(container as HTMLElement, translate(settings, { ...HANDSONTABLE_DEFAULTS, ...(theme && { theme }) }));
  }
}

// Handsontable's types are members of its constructor, which only a namespace can say.
/* eslint-disable @typescript-eslint/no-namespace */
export declare namespace Handsontable {
  type Core = Handsontable;
  type GridSettings = api.GridSettings;
  type ColumnSettings = api.ColumnSettings;
  type CellSettings = api.CellSettings & { row: number; col: number };
  type CellMeta = api.ColumnSettings;
  type CellProperties = api.CellProperties;
  type CellValue = api.CellValue;
  type CellChange = api.CellChange;
  type CellType = string;
  type ChangeSource = api.ChangeSource;
  type RowObject = Record<string, api.CellValue>;
  type CellCoords = api.CellCoords;
  type CellRange = api.CellRange;
  namespace renderers {
    type BaseRenderer = api.RendererFunction;
  }
  namespace editors {
    type BaseEditor = api.BaseEditor;
    type TextEditor = api.TextEditor;
    type ExtendedEditor<Value = api.CellValue> = factory.ExtendedEditor<Value>;
  }
}
