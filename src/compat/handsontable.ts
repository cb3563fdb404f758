import DOMPurify from 'dompurify';
import { usePurifier } from '../cells/html.js';
import type * as api from '../kit/index.js';
import { CellCoords, CellRange, isElement, type GridSettings, type Hooks } from '../kit/index.js';
import { cellTypes, editors, plugins, renderers, validators } from './catalogues.js';
import { dom } from './dom.js';
import { helper } from './helper.js';
import { hooks } from './hooks.js';
import { languages } from './languages.js';
import { OldMethods } from './old-methods.js';
import { OLD_DEFAULTS, themeIn, translate } from './old-settings.js';
import { warnIfUnsupported } from './unsupported.js';

/**
 * The engine as Handsontable code knows it. It lives in the container's own DOM, so the page's CSS reaches its cells.
 *
 * Hooks run inside the engine's constructor, before any field of this class could exist. So it has none.
 */
export class Handsontable extends OldMethods {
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

  constructor(container: Element, settings: GridSettings = {}) {
    // Code that reads a header right after making the grid must find it there.
    usePurifier(DOMPurify);
    const theme = isElement(container) ? themeIn(container.closest('[class*="ht-theme-"]')?.className) : undefined;
    super(container as HTMLElement, translate(settings, { ...OLD_DEFAULTS, ...(theme && { theme }) }), {
      setUp: (hot) => setUp(hot, settings),
    });
  }

  override updateSettings(settings: GridSettings): void {
    super.updateSettings(translate(settings));
  }

  override addHook<Name extends keyof Hooks>(name: Name, listener: Hooks[Name] | Hooks[Name][]): void {
    warnIfUnsupported(name);
    super.addHook(name, listener);
  }
}

function setUp(hot: api.Grid, settings: GridSettings): void {
  const { rootElement } = hot;
  if (!rootElement.classList.contains('handsontable')) {
    rootElement.classList.add('handsontable');
    hot.addHook('afterDestroy', () => rootElement.classList.remove('handsontable'));
  }
  if (settings.init) hot.addHook('init', settings.init);
  hot.addHook('afterInit', () => void hot.runHooks('init'));
}

// Handsontable's types are members of its constructor, which only a namespace can say.
// eslint-disable-next-line @typescript-eslint/no-namespace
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
}
