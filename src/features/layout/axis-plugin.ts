import { BasePlugin, type Axis } from '../../kit/index.js';
import { indexesIn, selectedAreas } from '../areas.js';
import { onFreshData } from '../fresh-data.js';

export type Gestures = typeof import('./gestures.js');

/** A plugin that arranges rows or columns. Which of the two is in its name. */
export abstract class AxisPlugin extends BasePlugin {
  /** @internal */
  readonly kind = this.pluginName.includes('Row') ? 'Row' : 'Column';
  /** @internal */
  readonly key = this.kind === 'Row' ? 'row' : 'col';

  /** @internal Arranges the axis as a setting says. With none, it puts all back. */
  protected abstract arrange(setting?: unknown): void;

  /** @internal Takes up the pointer, once the code for that has loaded. */
  protected listen?(gestures: Gestures): void;

  /** @internal */
  get axis(): Axis {
    return this.hot.kit[`${this.key}s`];
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot, pluginName } = this;
    const { classList } = hot.kit.frame;
    const setting = hot.getSettings()[pluginName];
    const { signal } = this;
    import('./gestures.js').then(
      (gestures) => {
        if (signal.aborted) return;
        hot.kit.addStyles(gestures.css);
        this.listen?.(gestures);
      },
      (error) => hot.kit.report(error),
    );
    classList.add(`ht-${pluginName}`);
    this.onDisable(() => {
      classList.remove(`ht-${pluginName}`);
      if (!hot.isDestroyed) hot.batch(() => this.arrange());
    });
    if (setting === true) return;

    this.onDisable(onFreshData(hot, this.axis, () => this.arrange(setting)));
    hot.batch(() => this.arrange(setting));
  }

  /** @internal The rows or columns that the selection touches, in order. */
  protected selected(): number[] {
    return indexesIn(selectedAreas(this.hot), this.key);
  }

  /** @internal The rows or columns that are selected by their headers, if `index` is one of them. */
  selectedWith(index: number): number[] | undefined {
    const indexes = this.hot.kit.selectionKind === `${this.kind.toLowerCase()}s` ? this.selected() : [];
    return indexes.includes(index) ? indexes : undefined;
  }

  /** @internal 1 for a key that points to the end of the rows or columns, and -1 for one that points to the start. */
  protected stepOf({ key }: KeyboardEvent): 1 | -1 {
    return key.endsWith('Down') || key.endsWith(this.hot.isRtl() ? 'Left' : 'Right') ? 1 : -1;
  }
}
