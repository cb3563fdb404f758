import type { Hooks } from '../../api/hooks.js';
import type { Plugins } from '../../api/plugins.js';
import type { GridSettings } from '../../api/settings.js';
import { isElement } from '../../dom/elements.js';
import type { ShortcutManager } from '../../input/shortcuts.js';
import { badValue } from '../../model/basics/errors.js';
import type { RowSplice } from '../../model/writing/structure.js';
import { Mount } from '../../view/mounting/mount.js';
import { checkSettings } from '../check-settings.js';
import { Engine } from '../engine.js';
import type { Grid } from '../grid.js';
import { hostOf } from '../host.js';
import { Kit } from '../kit.js';
import type { BasePlugin } from '../plugin.js';

/** @internal */
export interface GridOptions {
  /** Runs before the first settings are applied, to add hooks that must hear of them. */
  setUp?(grid: Grid): void;
}

/** A grid's life, settings, hooks and plugins. */
export class CoreMethods {
  /** The element that the grid was mounted in. */
  readonly rootElement: HTMLElement;
  /** What plugins and cell types build on. */
  readonly kit: Kit;
  /** Whether `destroy()` has been called. */
  isDestroyed = false;
  /** @internal */
  protected readonly engine: Engine;

  constructor(container: HTMLElement, settings?: GridSettings);
  /** @internal */
  constructor(container: HTMLElement, settings: GridSettings, options: GridOptions);
  constructor(container: HTMLElement, settings: GridSettings = {}, { setUp }: GridOptions = {}) {
    if (!isElement(container)) throw badValue('the container', container, 'an element');
    checkSettings(settings);
    const host = hostOf(container);
    const shadowRoot = host?.shadowRoot;
    this.rootElement = container;
    if (!container.shadowRoot && !shadowRoot) container.classList.add('ht-container');
    this.engine = new Engine(this as unknown as Grid, new Mount(container, shadowRoot));
    this.kit = new Kit(this.engine);
    try {
      setUp?.(this as unknown as Grid);
      host?.setUp(this as unknown as Grid);
      this.engine.configuration.apply(settings);
    } catch (error) {
      this.destroy();
      throw error;
    }
    this.engine.sheet.hooks.run('afterInit');
  }

  /** It keeps Vue and the like from wrapping a grid in a reactive proxy. */
  get [Symbol.toStringTag](): string {
    return 'Grid';
  }

  /** The grid's document. Its queries and listeners see through the shadow roots that the grid is in. */
  get rootDocument(): Document {
    return this.engine.rootDocument.proxy;
  }

  /** The window that the grid is in, which may be an iframe's. */
  get rootWindow(): Window & typeof globalThis {
    return this.engine.view.mount.window;
  }

  /** Changes these settings and leaves the others. `undefined` resets one. If any is bad it throws and changes none. */
  updateSettings(settings: GridSettings): void {
    if (this.engine.configuration.apply(settings)) this.engine.sheet.hooks.run('afterUpdateSettings', settings);
  }

  /** The present settings, with the defaults behind them. */
  getSettings(): GridSettings {
    const { settings, records } = this.engine.sheet;
    return Object.defineProperty(settings, 'data', { value: records.data, configurable: true, writable: true });
  }

  /** Runs every renderer again. Call it after changing the data or cell settings directly. */
  render(): void {
    const { view, loader } = this.engine;
    view.batch(() => {
      loader.sync();
      view.invalidate('sizes', 'cells');
    });
  }

  /** Runs `work`, and draws once at its end. */
  batch<Result>(work: () => Result): Result {
    return this.engine.view.batch(work);
  }

  /** Draws nothing until a matching `resumeRender`. */
  suspendRender(): void {
    this.engine.view.hold();
  }

  /** Ends a `suspendRender`. The last one to end draws what changed. */
  resumeRender(): void {
    this.engine.view.resume();
  }

  /** Whether drawing is held back, by `suspendRender` or `batch`. */
  isRenderSuspended(): boolean {
    return this.engine.view.isHeld;
  }

  /** Adds a listener, or several, to a hook. */
  addHook<Name extends keyof Hooks>(name: Name, listener: Hooks[Name] | Hooks[Name][]): void {
    for (const one of [listener].flat()) this.engine.sheet.hooks.add(name, one);
  }

  /** Adds a listener that runs once. */
  addHookOnce<Name extends keyof Hooks>(name: Name, listener: Hooks[Name] | Hooks[Name][]): void {
    for (const one of [listener].flat()) this.engine.sheet.hooks.add(name, one, true);
  }

  /** Removes a listener from a hook. */
  removeHook<Name extends keyof Hooks>(name: Name, listener: Hooks[Name]): void {
    this.engine.sheet.hooks.remove(name, listener);
  }

  /** Whether a hook has a listener. */
  hasHook(name: keyof Hooks): boolean {
    return this.engine.sheet.hooks.has(name);
  }

  /** Runs a hook's listeners. Each may return a new first argument for the next, and the last one is the result. */
  runHooks<Name extends keyof Hooks>(name: Name, ...values: Parameters<Hooks[Name]>): Parameters<Hooks[Name]>[0] {
    return this.engine.sheet.hooks.modify(name, ...values);
  }

  /** Runs the listeners of a `before` hook, and returns false if any of them did. */
  hooksAllow<Name extends keyof Hooks>(name: Name, ...values: Parameters<Hooks[Name]>): boolean {
    return this.engine.sheet.hooks.run(name, ...values) !== false;
  }

  /** A registered plugin, whether it is turned on or not. */
  getPlugin<Name extends keyof Plugins>(name: Name): Plugins[Name];
  getPlugin<Plugin extends BasePlugin = BasePlugin>(name: string): Plugin | undefined;
  getPlugin(name: string): unknown {
    return this.engine.plugins.get(name);
  }

  /** The keyboard shortcuts, in two contexts: `'grid'` and `'editor'`. */
  getShortcutManager(): ShortcutManager {
    return this.engine.shortcuts;
  }

  /** @internal The hooks of added and removed rows have no records, and visual indexes cannot name them all. */
  onRowSplice(listener: (splice: RowSplice) => void): void {
    this.engine.writer.rows.listeners.add(listener);
  }

  /** @internal */
  attach(shadowRoot: ShadowRoot | undefined): void {
    this.engine.attach(shadowRoot);
  }

  /** @internal */
  detach(): void {
    this.engine.detach();
  }

  /** Empties the container and releases everything. `<hot-grid>` does not need it. */
  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    this.engine.destroy();
    this.rootElement.classList.remove('ht-container');
    this.engine.sheet.hooks.run('afterDestroy');
    this.engine.sheet.hooks.clear();
  }
}
