import { sequence } from '../../kit/index.js';
import { checkIndexes } from '../checks.js';
import { AxisPlugin, type Gestures } from './axis-plugin.js';
import { areInPlace, countBefore, moveAction } from './order.js';

type Move = [moved: number[], finalIndex: number, dropIndex: number | undefined, movePossible: boolean];

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Lets people move columns. A list of source columns gives the order to start with. @default false */
    manualColumnMove?: boolean | readonly number[];
    /** Lets people move rows. A list of source rows gives the order to start with. @default false */
    manualRowMove?: boolean | readonly number[];
  }
}

declare module '../../api/hooks.js' {
  interface Hooks {
    /** Columns are about to move. */
    beforeColumnMove: (...move: Move) => Veto;
    /** Columns were moved, or could not be. */
    afterColumnMove: (...move: [...Move, orderChanged: boolean]) => void;
    /** Rows are about to move. */
    beforeRowMove: (...move: Move) => Veto;
    /** Rows were moved, or could not be. */
    afterRowMove: (...move: [...Move, orderChanged: boolean]) => void;
  }
}

declare module '../../api/plugins.js' {
  interface Plugins {
    manualColumnMove: ManualColumnMove;
    manualRowMove: ManualRowMove;
  }
}

export abstract class Moving extends AxisPlugin {
  override enablePlugin(): void {
    super.enablePlugin();
    const arrows = this.key === 'row' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    this.addShortcuts([
      { keys: arrows.map((key) => ['Alt', 'Shift', key]), callback: (event) => this.moveSelection(this.stepOf(event)) },
    ]);
  }

  /** Whether they all exist, and fit in the table with the first at `finalIndex`. */
  isMovePossible(indexes: readonly number[], finalIndex: number): boolean {
    if (this.axis.isOrderedByStages) return false;
    return [...indexes, finalIndex, finalIndex + indexes.length - 1].every((index) => this.axis.has(index));
  }

  /** Moves the selected rows or columns past their neighbour: 1 towards the end, -1 towards the start. */
  moveSelection(step: 1 | -1): void {
    const indexes = this.selected();
    let neighbour = indexes[step < 0 ? 0 : indexes.length - 1];
    do neighbour = this.axis.nearestShown(neighbour + step, step);
    while (neighbour >= 0 && this.axis.isAdded(neighbour));
    if (neighbour >= 0) this.dropSelection(indexes, neighbour + Number(step > 0));
  }

  /** @internal */
  protected arrange(setting: unknown = []): void {
    const { sourceCount } = this.axis;
    const first = checkIndexes(this.pluginName, setting).filter((source) => source < sourceCount);
    this.axis.setOrder(
      'moved',
      first.length ? Int32Array.from(new Set([...first, ...sequence(0, sourceCount)])) : null,
    );
  }

  /** @internal Returns whether the order changed. */
  protected move(given: readonly number[], finalIndex: number, dropIndex?: number): boolean {
    const { hot, kind } = this;
    const indexes = [...new Set(given)];
    const isPossible = this.isMovePossible(indexes, finalIndex);
    const move: Move = [indexes, finalIndex, dropIndex, isPossible];
    if (!hot.hooksAllow(`before${kind}Move`, ...move)) return false;
    const { axis } = this;
    const entries = this.#withoutAdded(indexes);
    const place = isPossible ? countBefore(axis, indexes, finalIndex) : 0;
    const changes = isPossible && !areInPlace(axis, entries, place);
    if (changes) {
      hot.kit.step(() => {
        const action = { actionType: `${this.key}_move`, ...moveAction(axis, entries, place) };
        hot.kit.did(action);
        action.redo('move');
      });
    }
    hot.runHooks(`after${kind}Move`, ...move, changes);
    return changes;
  }

  /** @internal `dropIndex` is the one that they are dropped in front of. */
  protected drop(indexes: readonly number[], dropIndex: number): boolean {
    return this.move(indexes, finalIndexOf(indexes, dropIndex), dropIndex);
  }

  /** @internal The selection goes along. */
  dropSelection(indexes: number[], dropIndex: number): void {
    const { hot, key } = this;
    const range = hot.getSelectedRangeLast();
    const isWhole = this.selectedWith(indexes[0]);
    const sources = this.#withoutAdded(indexes).map((index) => this.axis.toSource(index));
    if (!range || !this.drop(indexes, dropIndex)) return;
    const [first, last] = this.#placeOfDropped(sources, finalIndexOf(indexes, dropIndex));
    [range.from[key], range.to[key]] = [first, last];
    if (isWhole) hot[`select${this.kind}s`](first, last);
    else hot.selectCells([range]);
    hot.kit.announce(hot.kit.phrase('Moved to position {position}', { position: first + 1 }));
  }

  /** A detail row goes where its record goes, and is not moved by itself. */
  #withoutAdded(indexes: readonly number[]): number[] {
    return indexes.filter((index) => !this.axis.isAdded(index));
  }

  /** Detail rows shift what was dropped. A listener may have loaded data that has the new order, under other sources. */
  #placeOfDropped(sources: number[], finalIndex: number): [first: number, last: number] {
    if (this.key === 'col' || !this.hot.getPlugin('outline')?.detailRows.length) {
      return [finalIndex, finalIndex + sources.length - 1];
    }
    return [this.axis.toVisual(sources[0]), this.axis.toVisual(sources[sources.length - 1])];
  }

  /** @internal */
  protected override listen({ dragHeader, dragHeadersByFinger }: Gestures): void {
    this.addHook('beforeOnCellMouseDown', (press) => dragHeader(this, press));
    dragHeadersByFinger(this, this.signal);
  }
}

const finalIndexOf = (indexes: readonly number[], dropIndex: number): number =>
  dropIndex - indexes.filter((index) => index < dropIndex).length;

/** Moves columns by their headers, and by keys. The data is not changed. Each method says whether any moved. */
export class ManualColumnMove extends Moving {
  static readonly PLUGIN_KEY = 'manualColumnMove';
  static override PLUGIN_PRIORITY = 30;

  /** Moves a column so that it ends up at `finalIndex`. */
  moveColumn(col: number, finalIndex: number): boolean {
    return this.move([col], finalIndex);
  }

  /** Moves columns so that the first ends up at `finalIndex`, and the others follow it. */
  moveColumns(cols: readonly number[], finalIndex: number): boolean {
    return this.move(cols, finalIndex);
  }

  /** Moves a column in front of the one that is now at `dropIndex`. */
  dragColumn(col: number, dropIndex: number): boolean {
    return this.drop([col], dropIndex);
  }

  /** Moves columns in front of the one that is now at `dropIndex`. */
  dragColumns(cols: readonly number[], dropIndex: number): boolean {
    return this.drop(cols, dropIndex);
  }
}

/** Moves rows by their headers, and by keys. The data is not changed. Each method says whether any moved. */
export class ManualRowMove extends Moving {
  static readonly PLUGIN_KEY = 'manualRowMove';
  static override PLUGIN_PRIORITY = 40;

  /** Moves a row so that it ends up at `finalIndex`. */
  moveRow(row: number, finalIndex: number): boolean {
    return this.move([row], finalIndex);
  }

  /** Moves rows so that the first ends up at `finalIndex`, and the others follow it. */
  moveRows(rows: readonly number[], finalIndex: number): boolean {
    return this.move(rows, finalIndex);
  }

  /** Moves a row in front of the one that is now at `dropIndex`. */
  dragRow(row: number, dropIndex: number): boolean {
    return this.drop([row], dropIndex);
  }

  /** Moves rows in front of the one that is now at `dropIndex`. */
  dragRows(rows: readonly number[], dropIndex: number): boolean {
    return this.drop(rows, dropIndex);
  }
}
