import { expect } from '@open-wc/testing';
import { press, type } from '../../support/input.js';
import { labelsIn, listOf, optionNamed } from '../../support/lists.js';

describe('searching a list by its locale', () => {
  for (const [locale, source, typed, label, marked] of [
    ['tr-TR', ['Isparta', 'İzmir'], 'i', 'İzmir', 'İ'],
    ['en-US', ['Ankara', 'İzmir'], 'izm', 'İzmir', 'İzm'],
    ['de-DE', ['Weg', 'Große Straße'], 'strass', 'Große Straße', 'Straß'],
  ]) {
    it(`finds ${label} by "${typed}" in ${locale}, and marks what matched`, async () => {
      const hot = listOf({ type: 'autocomplete', strict: true, source, locale });
      await type(typed);
      const option = await optionNamed(hot, label);
      expect([labelsIn(hot), option.querySelector('strong').textContent]).to.eql([[label], marked]);
      await press('Enter');
      expect(hot.getDataAtCell(0, 0)).to.equal(label);
    });
  }
});
