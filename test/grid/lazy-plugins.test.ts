import { expect } from '@open-wc/testing';
import 'hot-grid';
import { BasePlugin, registerLazyPlugin, registerPlugin } from 'hot-grid/kit';
import { hasPlugin } from 'hot-grid/plugins';
import * as atOnce from '../../src/features/at-once.js';
import { LAZY_PLUGINS } from '../../src/features/lazy.js';
import { addToPage, createEngine, createGrid, frames, record, sheetOf, textAt } from '../support/grid.js';

let count = 0;

/** Offers a plugin that shows every value in lower case, and whose fetch the test settles. */
function offer({ priority = undefined, onEnable = (_plugin) => {}, ...lazy } = {}) {
  const name = `lower${++count}`;
  class Lower extends BasePlugin {
    static PLUGIN_PRIORITY = priority;
    isEnabled() {
      return lazy.columnSettings ? true : super.isEnabled();
    }
    enablePlugin() {
      super.enablePlugin();
      if (!lazy.columnSettings) this.addHook('afterRenderer', (td) => (td.textContent = td.textContent.toLowerCase()));
      onEnable(this);
    }
  }
  const fetches = [];
  registerLazyPlugin({
    name,
    ...lazy,
    load: () => new Promise((resolve, reject) => fetches.push({ resolve, reject })),
  });
  return { name, fetches, arrive: () => fetches.at(-1).resolve(Lower) };
}

describe('a lazy plugin', () => {
  it('is not fetched while its setting is off', async () => {
    const { name, fetches } = offer();
    const grid = createGrid({ data: sheetOf(2, 2), [name]: false });
    expect(textAt(grid.hot, 0, 0)).to.equal('A1');
    await grid.updateComplete;
    expect(fetches).to.have.length(0);
  });

  it('keeps the rows and updateComplete waiting, in a frame that has its size', async () => {
    const { name, arrive } = offer();
    const grid = addToPage(`<hot-grid ${name} height="200" data='[["A1"]]'></hot-grid>`);
    let isComplete = false;
    const complete = grid.updateComplete.then(() => (isComplete = true));
    await frames();
    const table = grid.shadowRoot.querySelector('table');
    expect([isComplete, grid.hot.getCell(0, 0), table.getAttribute('aria-busy')]).to.eql([false, null, 'true']);
    expect([grid.hot.kit.frame.offsetHeight, grid.hot.getDataAtCell(0, 0)]).to.eql([200, 'A1']);
    arrive();
    await complete;
    expect([textAt(grid.hot, 0, 0), table.getAttribute('aria-busy')]).to.eql(['a1', null]);
  });

  it('is there at once for the next grid', async () => {
    const { name, arrive, fetches } = offer();
    const first = createEngine({ data: sheetOf(1, 1), [name]: true });
    arrive();
    await first.kit.features.ready;
    expect(textAt(createEngine({ data: sheetOf(1, 1), [name]: true }), 0, 0)).to.equal('a1');
    expect(fetches).to.have.length(1);
  });

  it('leaves what is drawn until it is in, and then shows what happened meanwhile', async () => {
    const { name, arrive } = offer();
    const hot = createEngine({ data: sheetOf(500, 2) });
    hot.updateSettings({ [name]: true });
    hot.setDataAtCell(400, 0, 'NEW');
    hot.selectCell(400, 0);
    expect(textAt(hot, 0, 0)).to.equal('A1');
    arrive();
    await hot.kit.features.ready;
    expect(textAt(hot, 400, 0)).to.equal('new');
  });

  it("is fetched for a column's setting, wherever that is given", () => {
    const places = [
      { columns: [{}, { sums: true }] },
      { columns: (col) => ({ sums: col === 1 }) },
      { cell: [{ row: 0, col: 0, sums: true }] },
      { sums: true },
    ];
    const { fetches } = offer({ columnSettings: ['sums'] });
    createEngine({ data: sheetOf(1, 2), columns: [{ sums: false }] });
    expect(fetches).to.have.length(0);
    for (const place of places) createEngine({ data: sheetOf(1, 2), ...place });
    expect(fetches).to.have.length(places.length);
  });

  it('is fetched for a column that comes with new data', () => {
    const { fetches } = offer({ columnSettings: ['means'] });
    const hot = createEngine({ data: sheetOf(1, 1), columns: (col) => ({ means: col === 2 }) });
    expect(fetches).to.have.length(0);
    hot.loadData(sheetOf(1, 3));
    expect(fetches).to.have.length(1);
  });

  it('is fetched for a hook among its settings, and turned on in each grid that adds a listener', async () => {
    const enabled = [];
    const { fetches, arrive } = offer({
      settings: ['afterSparkle'],
      columnSettings: [],
      onEnable: ({ hot }) => enabled.push(hot),
    });
    const [first, second] = [createEngine(), createEngine()];
    first.addHook('afterChange', () => {});
    expect(fetches).to.have.length(0);
    first.addHookOnce('afterSparkle', () => {});
    arrive();
    await first.kit.features.ready;
    expect(enabled).to.have.ordered.members([first]);
    second.addHook('afterSparkle', () => {});
    await second.kit.features.ready;
    expect(enabled).to.have.ordered.members([first, second]);
    expect(fetches).to.have.length(1);
  });

  it('is reported if it fails, and tried again only when its setting changes', async () => {
    const { name, fetches, arrive } = offer();
    const grid = createGrid({ data: sheetOf(1, 1), [name]: true });
    const errors = record(grid, 'hot-error');
    fetches[0].reject(new Error('offline'));
    await grid.updateComplete;
    expect(errors.map(({ error }) => error.message)).to.eql([
      `hot-grid: the feature "${name}" could not be loaded: offline`,
    ]);
    grid.hot.updateSettings({ rowHeaders: true });
    expect([textAt(grid.hot, 0, 0), fetches.length]).to.eql(['A1', 1]);
    grid.hot.updateSettings({ [name]: {} });
    arrive();
    await grid.updateComplete;
    expect(textAt(grid.hot, 0, 0)).to.equal('a1');
  });

  it('is turned on by priority among those fetched with it, whichever comes first', async () => {
    const order = [];
    const late = offer({ priority: 2, onEnable: () => order.push(2) });
    const early = offer({ priority: 1, onEnable: () => order.push(1) });
    const hot = createEngine({ [late.name]: true, [early.name]: true });
    late.arrive();
    await frames();
    early.arrive();
    await hot.kit.features.ready;
    expect(order).to.eql([1, 2]);
  });

  it('can make the rows wait for more', async () => {
    let finish;
    const more = new Promise((resolve) => (finish = resolve));
    const { name, arrive } = offer({ onEnable: ({ hot }) => hot.kit.features.waitFor(more) });
    const hot = createEngine({ data: sheetOf(1, 1), [name]: true });
    arrive();
    await frames();
    expect([hot.getPlugin(name).enabled, hot.getCell(0, 0)]).to.eql([true, null]);
    finish();
    await hot.kit.features.ready;
    expect(textAt(hot, 0, 0)).to.equal('a1');
  });

  it('stays off in a grid that was destroyed or turned it off meanwhile', async () => {
    let enabled = 0;
    const { name, fetches, arrive } = offer({ onEnable: () => enabled++ });
    const [gone, off] = [createEngine({ [name]: true }), createEngine({ [name]: true })];
    gone.destroy();
    off.updateSettings({ [name]: false });
    arrive();
    await off.kit.features.ready;
    fetches[0].resolve(off.getPlugin(name).constructor);
    await gone.kit.features.ready;
    expect(enabled).to.equal(0);
  });

  it("gives way to the app's own plugin of that name", () => {
    const { name, fetches } = offer();
    registerPlugin(name, class extends BasePlugin {});
    expect(createEngine({ [name]: true }).getPlugin(name).enabled).to.equal(true);
    expect(fetches).to.have.length(0);
  });
});

describe('the built-in features that are fetched', () => {
  it('are those that hot-grid/all has at once, and formulas', async () => {
    for (const { name, load } of LAZY_PLUGINS) {
      const plugin = await load();
      expect([plugin.PLUGIN_KEY, typeof plugin.PLUGIN_PRIORITY, hasPlugin(name)]).to.eql([name, 'number', false]);
    }
    await import('hot-grid/all');
    const names = LAZY_PLUGINS.map(({ name }) => name).filter((name) => !/formula/i.test(name));
    expect(Object.values(atOnce).map((plugin) => plugin.PLUGIN_KEY)).to.have.members(names);
    expect(names.filter((name) => !hasPlugin(name))).to.eql([]);
  });
});
