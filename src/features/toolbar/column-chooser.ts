import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { sequence, type Grid } from '../../kit/index.js';

/** Under `hiddenColumns` it goes through that plugin, whose hooks the app may be listening to. */
function setShown(hot: Grid, changed: number[], isShown: boolean): void {
  const { cols } = hot.kit;
  const plugin = hot.getPlugin('hiddenColumns');
  if (plugin?.enabled) return isShown ? plugin.showColumns(changed) : plugin.hideColumns(changed);
  const hidden = new Set(cols.hidden);
  for (const col of changed) hidden[isShown ? 'delete' : 'add'](cols.toSource(col));
  hot.batch(() => cols.setHidden(hidden));
}

/** A tick for each column. The last one that is shown cannot be hidden. */
export function columnChooser(hot: Grid, update: () => void): TemplateResult {
  const { kit } = hot;
  const all = sequence(0, kit.cols.count);
  const hidden = all.filter((col) => kit.cols.isHidden(col));
  const change = (changed: number[], isShown: boolean): void => {
    if (isShown || all.length - hidden.length > 1) setShown(hot, changed, isShown);
    // A tick that was refused must go back.
    update();
  };
  const choice = (col: number): TemplateResult => {
    const isShown = !kit.cols.isHidden(col);
    return html`
      <label class="ht-panel-item">
        <input
          type="checkbox"
          aria-disabled=${isShown && all.length - hidden.length === 1}
          .checked=${live(isShown)}
          @change=${() => change([col], !isShown)}
        />
        <bdi>${kit.describeColumn(col) || kit.phrase('Column {number}', { number: col + 1 })}</bdi>
      </label>
    `;
  };
  return html`
    <div class="ht-panel-list">${all.map(choice)}</div>
    <div class="ht-panel-foot">
      <button type="button" class="ht-panel-item" aria-disabled=${!hidden.length} @click=${() => change(hidden, true)}>
        ${kit.phrase('Show all columns')}
      </button>
    </div>
  `;
}
