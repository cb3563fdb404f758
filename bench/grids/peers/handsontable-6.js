import Handsontable from 'handsontable';
import 'handsontable/dist/handsontable.css';
import { controlsFor, settingsFor } from '../shared-api.js';

export function show(host, table, cells) {
  const withoutMeasuring = { autoColumnSize: false, autoRowSize: false, wordWrap: false };
  return controlsFor(new Handsontable(host, { ...settingsFor(table, cells), ...withoutMeasuring }));
}
