import { expect } from '@open-wc/testing';
import Handsontable from 'hot-grid';
import { frFR, registerLanguageDictionary } from 'hot-grid/i18n';
import { addToPage, afterTest, createGrid, createLoadedGrid, record, sheetOf, until } from '../support/grid.js';
import { recordWarnings } from '../support/handsontable.js';
import { namesIn, rightClick } from '../support/menus.js';

const labelOf = (hot) => hot.kit.frame.querySelector('[role=grid]').getAttribute('aria-label');

describe('language', () => {
  it('as an attribute translates the menus and the name of the table, under what phrases say', async () => {
    const grid = addToPage('<hot-grid language="de" context-menu></hot-grid>');
    grid.settings = { data: sheetOf(2, 2), phrases: { Undo: 'Zurück' } };
    await grid.updateComplete;
    expect(labelOf(grid.hot)).to.equal('Datentabelle');
    expect(namesIn(await rightClick(grid.hot, 0, 0))).to.include.members(['Zeile oberhalb einfügen', 'Zurück']);
  });

  it('changes, by a code with a region too, and goes back to English, in bars that are drawn already', async () => {
    const grid = await createLoadedGrid({ data: sheetOf(2, 2), statusBar: true });
    const shownIn = async (language) => {
      grid.hot.updateSettings({ language });
      await grid.hot.kit.features.ready;
      return grid.shadowRoot.querySelector('[part~=bar]').textContent.trim();
    };
    expect(await shownIn('pt_BR')).to.equal('Linhas: 2');
    expect(await shownIn('ja-JP')).to.equal('行数: 2');
    expect(await shownIn('en-GB')).to.equal('Rows: 2');
    expect(await shownIn('ja')).to.equal('行数: 2');
    expect(await shownIn(undefined)).to.equal('Rows: 2');
  });

  it('is the last one that was asked for, when an earlier one arrives late', async () => {
    const { hot } = await createLoadedGrid({ data: sheetOf(1, 1), language: 'en' });
    hot.updateSettings({ language: 'ko' });
    hot.updateSettings({ language: 'en' });
    await hot.kit.features.ready;
    expect(labelOf(hot)).to.equal('Data grid');
  });

  it('words the warnings about a file that is opened at once', async () => {
    const grid = createGrid({ language: 'it' });
    const loads = record(grid, 'hot-load');
    await grid.loadFile(new Blob(['a,b\n1,2\n3\n']));
    expect(loads.at(-1).warnings).to.eql(['La riga 3 ha meno valori delle 2 colonne. Il resto rimane vuoto.']);
  });

  for (const language of ['cs-CZ', 'zh-TW', 'constructor']) {
    it(`stays English for ${language}, and says which there are`, async () => {
      const warnings = recordWarnings();
      const { hot } = await createLoadedGrid({ data: sheetOf(1, 1), language });
      expect(labelOf(hot)).to.equal('Data grid');
      expect(warnings.join()).to.contain(`no translation for "${language}". There are: ar, de,`);
    });
  }

  it('reports what is no code', async () => {
    const grid = await createLoadedGrid({ data: sheetOf(1, 1) });
    const errors = [];
    grid.hot.addHook('afterError', (error) => (errors.push(error.message), false));
    grid.hot.updateSettings({ language: ['de'] });
    await until(() => errors.length);
    expect(errors[0]).to.contain('language');
  });

  it("is there at once under Handsontable's constructor when it is registered, as is one of the app's own", () => {
    registerLanguageDictionary(frFR);
    registerLanguageDictionary({ languageCode: 'sv', phrases: { 'Data grid': 'Datatabell' } });
    const hot = new Handsontable(addToPage('<div></div>'), { data: sheetOf(1, 1), language: frFR.languageCode });
    afterTest(() => hot.destroy());
    expect(labelOf(hot)).to.equal('Grille de données');
    hot.updateSettings({ language: 'sv-SE' });
    expect([labelOf(hot), hot.kit.phrase('Copy')]).to.eql(['Datatabell', 'Copy']);
  });
});
