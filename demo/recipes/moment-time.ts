import { getEditor, getRenderer, registerCellType, type GridSettings } from 'hot-grid';
import moment from 'moment';

/** What people type: 9, 930, 9.30, 21:30, 9pm, 9:30 pm. */
const SPELLINGS = ['H', 'Hmm', 'HHmm', 'H:mm', 'H.mm', 'ha', 'h a', 'h:mma', 'h:mm a'];

registerCellType('moment-time', {
  renderer: getRenderer('text'),
  editor: getEditor('text'),
  // A default, which a column may replace.
  timeFormat: 'HH:mm',

  // `this` is the cell's properties.
  validator(value, callback) {
    if (value == null || value === '') return callback(true);
    // In UTC no hour is skipped on the day that the clocks change.
    const time = moment.utc(String(value), [this.timeFormat!, ...SPELLINGS], true);
    if (!time.isValid()) return callback(false, 'Write a time, such as 9:30 or 5pm.');

    // What a validator writes to its own cell wins. It is one change, and one step to undo.
    const corrected = time.format(this.timeFormat);
    if (corrected !== value)
      this.instance.setDataAtCell(this.visualRow, this.visualCol, corrected);
    callback(true);
  },
});

export const settings: GridSettings = {
  colHeaders: true,
  data: [
    { place: 'Bakery', opens: '06:30', closes: '2:00 pm' },
    { place: 'Library', opens: '09:00', closes: '7:00 pm' },
    { place: 'Post office', opens: '08:30', closes: '5:30 pm' },
    { place: 'Swimming pool', opens: '07:00', closes: '9:45 pm' },
    { place: 'Cinema', opens: '13:15', closes: '11:30 pm' },
  ],
  columns: [
    { data: 'place', title: 'Place', width: 140 },
    { data: 'opens', title: 'Opens (24 h)', width: 140, type: 'moment-time' },
    {
      data: 'closes',
      title: 'Closes (12 h)',
      width: 140,
      type: 'moment-time',
      timeFormat: 'h:mm a',
    },
  ],
};
