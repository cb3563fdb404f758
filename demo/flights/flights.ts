import flightsUrl from '../../node_modules/vega-datasets/data/flights-200k.json?url';
import { downloadRecords } from '../shell/download.js';
import { countOf, mount, onCountChange, showStatus } from '../shell/panel.js';
import { delayColumns, distanceColumn, timeColumn } from './columns.js';

/** The file is in order of time, so a screen of it has one time. A step with no factor of its length visits every row. */
const STEP = 123_607;
const byTime = await downloadRecords<object>(flightsUrl);
const flights = byTime.map((_, index) => byTime[(index * STEP) % byTime.length]);
const showCount = (): void => showStatus(countOf('flights'));

mount(flights, { columns: [timeColumn, ...delayColumns, distanceColumn], stretchH: 'all' });
showCount();
onCountChange(showCount);
