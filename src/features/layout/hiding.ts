import { checkIndexes } from '../checks.js';
import { AxisPlugin } from './axis-plugin.js';

export type HidingChange = [hiddenBefore: number[], hiddenAfter: number[], actionPossible: boolean];

/** What hiding rows and hiding columns share. A list with an index that does not exist changes nothing. */
export abstract class Hiding extends AxisPlugin {
  override enablePlugin(): void {
    super.enablePlugin();
    const { hot, kind } = this;
    if (!Object(hot.getSettings()[this.pluginName]).indicators) return;
    this.addHook(kind === 'Row' ? 'afterGetRowHeader' : 'afterGetColHeader', (index, th) => {
      if (index > 0 && this.isHidden(index - 1)) th.classList.add(`afterHidden${kind}`);
      if (index >= 0 && this.isHidden(index + 1)) th.classList.add(`beforeHidden${kind}`);
    });
    if (kind === 'Column') this.onDisable(this.axis.onChange(() => hot.kit.redrawRows([-1])));
  }

  /** Whether a row or column is hidden. */
  isHidden(index: number): boolean {
    return this.axis.hidden.has(this.axis.toSource(index));
  }

  /** @internal The visual indexes of those that are hidden, in order. One that a filter has taken away has none. */
  protected hiddenIndexes(): number[] {
    const indexes = [...this.axis.hidden].map((source) => this.axis.toVisual(source));
    return indexes.filter((index) => index >= 0).sort((a, b) => a - b);
  }

  /** @internal */
  protected arrange(setting: Record<string, unknown> = {}): void {
    const key = `${this.kind.toLowerCase()}s`;
    const sources = checkIndexes(`${this.pluginName}.${key}`, setting[key] ?? []);
    this.axis.setHidden(sources.filter((source) => source < this.axis.sourceCount));
  }

  /** @internal */
  protected hide(indexes: readonly number[]): void {
    this.#change('Hide', indexes, [...new Set([...this.hiddenIndexes(), ...indexes])]);
  }

  /** @internal */
  protected show(indexes: readonly number[]): void {
    const shown = new Set(indexes);
    const after = this.hiddenIndexes().filter((index) => !shown.has(index));
    this.#change('Unhide', indexes, after);
  }

  #change(verb: 'Hide' | 'Unhide', indexes: readonly number[], wanted: number[]): void {
    const { hot, axis, kind } = this;
    const before = this.hiddenIndexes();
    const isPossible = indexes.every((index) => axis.has(index));
    const after = isPossible ? wanted : before;
    if (!hot.hooksAllow(`before${verb}${kind}s`, before, after, isPossible)) return;
    const filteredOut = [...axis.hidden].filter((source) => axis.toVisual(source) < 0);
    hot.batch(() => axis.setHidden([...filteredOut, ...after.map((index) => axis.toSource(index))]));
    hot.runHooks(`after${verb}${kind}s`, before, after, isPossible, before.length !== after.length);
  }
}
