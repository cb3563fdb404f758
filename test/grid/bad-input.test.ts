import { expect } from '@open-wc/testing';
import { createEngine, sheetOf } from '../support/grid.js';

describe('bad input', () => {
  for (const [message, attempt] of [
    [/cell\[0\] .*null/, (hot) => hot.updateSettings({ cell: [null] })],
    [/cell\[0\]\.col .*undefined/, (hot) => hot.updateSettings({ cell: [{ row: 0 }] })],
    [/dataSchema .*"id"/, (hot) => hot.updateSettings({ dataSchema: 'id' })],
    [/rowId .*true/, (hot) => hot.updateSettings({ rowId: true })],
    [/cells .*array/, (hot) => hot.updateSettings({ cells: [] })],
    [/columns\(0\) .*"name"/, (hot) => hot.updateSettings({ columns: () => 'name' })],
    [/columns\(0\)\.type.*numerik/, (hot) => hot.updateSettings({ columns: () => ({ type: 'numerik' }) })],
    [/data.*16,?385/, (hot) => hot.updateSettings({ readOnly: true, data: [Array(16_385).fill(0)] })],
    [/minRows/, (hot) => hot.updateSettings({ minRows: 10_000_001 })],
    [/index .*0\.5/, (hot) => hot.alter('remove_row', 0.5)],
    [/method .*"shift"/, (hot) => hot.populateFromArray(0, 0, [['x']], null, null, null, 'shift')],
    [/last row .*-1/, (hot) => hot.populateFromArray(0, 0, [['x']], -1)],
  ]) {
    it(`is refused with ${message}, and the grid keeps what it had`, () => {
      const hot = createEngine({ data: sheetOf(2, 2) });
      const settings = { ...hot.getSettings() };
      expect(() => attempt(hot)).to.throw(message);
      expect(hot.getData()).to.eql(sheetOf(2, 2));
      expect({ ...hot.getSettings() }).to.eql(settings);
    });
  }
});
