import { badValue } from '../../kit/index.js';
import { AxisPlugin, type Gestures } from './axis-plugin.js';

type BeforeResize = (newSize: number, index: number, isDoubleClick: boolean) => number | boolean | void;
type AfterResize = (newSize: number, index: number, isDoubleClick: boolean) => void;

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Lets people resize columns. A list gives the widths to start with, by source column. @default false */
    manualColumnResize?: boolean | readonly (number | null | undefined)[];
    /** Lets people resize rows. A list gives the heights to start with, by source row. @default false */
    manualRowResize?: boolean | readonly (number | null | undefined)[];
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** A person is resizing or fitting a column. It may return another width, or `false`. */
    beforeColumnResize: BeforeResize;
    /** A person resized or fitted a column. */
    afterColumnResize: AfterResize;
    /** A person is resizing or fitting a row. It may return another height, or `false`. */
    beforeRowResize: BeforeResize;
    /** A person resized or fitted a row. */
    afterRowResize: AfterResize;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    manualColumnResize: ManualColumnResize;
    manualRowResize: ManualRowResize;
  }
}

const LEAST_SIZE = 20;
const KEY_STEP = 10;

export abstract class Resize extends AxisPlugin {
  override enablePlugin(): void {
    super.enablePlugin();
    const isRow = this.key === 'row';
    this.addShortcuts([
      {
        keys: (isRow ? ['PageUp', 'PageDown'] : ['ArrowLeft', 'ArrowRight']).map((key) => ['Alt', key]),
        callback: (event) => this.resize(this.selected(), (one) => this.sizeOf(one) + KEY_STEP * this.stepOf(event)),
      },
      { keys: [['Alt', isRow ? 'Home' : 'End']], callback: () => this.fit(this.selected()) },
    ]);
  }

  /** Gives a row or column a size in pixels, and returns it. It is never less than 20. */
  setManualSize(index: number, size: number): number {
    this.#set(this.axis.toSource(index), size);
    this.hot.kit.resize();
    return this.sizeOf(index);
  }

  /** Gives a row or column back the size that the settings give it. */
  clearManualSize(index: number): void {
    this.#set(this.axis.toSource(index));
    this.hot.kit.resize();
  }

  /** Fits columns to their content, or gives rows their own height back, as a double click does. */
  fit(indexes: readonly number[]): void {
    const { hot, key } = this;
    const sizeFor = (index: number): number | undefined =>
      key === 'col' ? hot.getPlugin('autoColumnSize').getColumnWidth(index) : undefined;
    this.resize(indexes, sizeFor, true);
  }

  /** @internal */
  protected arrange(sizes: unknown = []): void {
    if (!Array.isArray(sizes)) throw badValue(this.pluginName, sizes, 'true, false or a list of sizes');
    for (const source of this.axis.sizes.keys()) this.#set(source);
    sizes.forEach((size, source) => this.#set(source, size ?? undefined));
    this.hot.kit.resize();
  }

  /** @internal */
  protected override listen({ dragEdges }: Gestures): void {
    dragEdges(this, this.signal);
  }

  /** @internal */
  sizeOf(index: number): number {
    return this.key === 'row' ? this.hot.getRowHeight(index) : this.hot.getColWidth(index);
  }

  #set(source: number, size?: number): void {
    if (size !== undefined && !Number.isFinite(size)) throw badValue(`a size in ${this.pluginName}`, size, 'a number');
    this.axis.setSize(source, size === undefined ? size : Math.max(Math.round(size), LEAST_SIZE));
  }

  /** @internal Where `sizeFor` gives none, the chosen size is dropped. */
  resize(indexes: readonly number[], sizeFor: (index: number) => number | undefined, isFit = false): void {
    const { hot, axis, kind } = this;
    const resized = indexes.filter((index) => {
      if (!axis.has(index) || axis.isHidden(index)) return false;
      const size = sizeFor(index);
      if (size === undefined && !axis.sizes.has(axis.toSource(index))) return false;
      const offered = Math.max(Math.round(size ?? this.sizeOf(index)), LEAST_SIZE);
      const answer: unknown = hot.runHooks(`before${kind}Resize`, offered, index, isFit);
      if (answer === false) return false;
      this.#set(axis.toSource(index), typeof answer === 'number' && answer !== offered ? answer : size);
      return true;
    });
    hot.kit.resize();
    for (const index of resized) hot.runHooks(`after${kind}Resize`, this.sizeOf(index), index, isFit);
    if (resized.length) hot.kit.announce(hot.kit.phrase('{size} pixels', { size: this.sizeOf(resized[0]) }));
  }
}

/** Resizes columns by the edges of their headers, and by keys. */
export class ManualColumnResize extends Resize {
  static readonly PLUGIN_KEY = 'manualColumnResize';
  static override PLUGIN_PRIORITY = 50;
}

/** Resizes rows by the edges of their headers, and by keys. */
export class ManualRowResize extends Resize {
  static readonly PLUGIN_KEY = 'manualRowResize';
  static override PLUGIN_PRIORITY = 60;
}
