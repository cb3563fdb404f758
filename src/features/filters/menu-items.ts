import type { Grid } from '../../kit/index.js';
import type { MenuItem } from '../menus/types.js';
import type { FilterForm, PanelKey } from './form/form.js';

const PANELS: PanelKey[] = ['filter_by_condition', 'filter_by_value', 'filter_action_bar'];

let Form: typeof FilterForm | undefined;

export const loadForm = (hot: Grid): Promise<unknown> =>
  import('./form/form.js').then(
    (code) => (Form = code.FilterForm),
    (error: unknown) => hot.kit.report(error),
  );

/** The filter's items for one showing of the column menu. They share one form. */
export function menuItems(hot: Grid): MenuItem[] {
  let form: FilterForm | undefined;
  const panels = PANELS.map((key): MenuItem => ({
    key,
    isCommand: false,
    renderer(_hot, panel, _row, col) {
      const draw = (): void => Form && (form ??= new Form(hot, col)).draw(key, panel);
      if (Form) draw();
      else void loadForm(hot).then(() => panel.isConnected && draw());
    },
  }));
  // Handsontable has these as items of their own. Here `filter_by_condition` includes them.
  const included = ['filter_operators', 'filter_by_condition2'].map((key) => ({ key, name: '', hidden: true }));
  return [{ name: '---------' }, ...panels, ...included];
}
