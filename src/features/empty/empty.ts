import { BasePlugin, createElement, setText, stringify, type Renderer } from '../../kit/index.js';
import styles from './empty.css?inline';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** Draws what shows while there is no row. It gets `filtered` in `rendererProps`. `true` shows a plain message. */
    emptyRenderer?: Renderer | boolean;
  }
}

/** Says something in the place of the rows, while there are none. */
export class EmptyState extends BasePlugin {
  static readonly PLUGIN_KEY = 'emptyState';
  static override PLUGIN_PRIORITY = 240;
  static override SETTING_KEYS = ['emptyRenderer'];

  override isEnabled(): boolean {
    return Boolean(this.hot.getSettings().emptyRenderer);
  }

  override enablePlugin(): void {
    super.enablePlugin();
    const { kit } = this.hot;
    const box = createElement(kit.frame, 'div', 'ht-empty');
    const place = box.appendChild(createElement(box, 'div'));
    box.part.add('empty');
    kit.addStyles(styles);
    const hide = (): void => {
      box.remove();
      kit.slots.release(place);
    };
    this.addHook('afterRender', () => {
      if (kit.rows.count || kit.features.isLoading) return void (box.parentNode && hide());
      if (!box.parentNode) kit.frame.append(box);
      this.#draw(place);
    });
    this.onDisable(hide);
  }

  #draw(place: HTMLElement): void {
    const { hot } = this;
    const { kit } = hot;
    // A data source leaves the rows out itself, so only the criteria tell why there are none.
    const hasCriteria =
      hot.getPlugin('filters')?.applied.length > 0 || Boolean(stringify(hot.getSettings().quickFilter).trim());
    const filtered = kit.records.isArray ? kit.rows.sourceCount > 0 : hasCriteria;
    const renderer = kit.slots.renderer('empty');
    if (renderer) kit.slots.draw(renderer, place, { cell: hot.getCellMeta(-1, -1), scope: { filtered } });
    else setText(place, kit.phrase(filtered ? 'No rows match the filters' : 'No rows'));
  }
}
