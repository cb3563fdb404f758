// node bench/workbooks/open.mjs <hot-grid|sheetjs> <file>
// Turns a workbook into records, in a process of its own, so that the peak of its memory is this work's alone.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const READERS = {
  async 'hot-grid'() {
    const { readTable } = await import('hot-grid/csv');
    return async (bytes) => (await readTable(bytes)).data;
  },
  sheetjs() {
    const { read, utils } = createRequire(new URL('../grids/peers/', import.meta.url))('@e965/xlsx');
    // Its fastest way: no formatted text, and arrays for cells.
    return (bytes) => utils.sheet_to_json(read(bytes, { dense: true, cellText: false, cellHTML: false }).Sheets.Data);
  },
};

const [reader, path] = process.argv.slice(2);
const open = await READERS[reader]();
const bytes = readFileSync(path);
const [timeBefore, memoryBefore] = [process.cpuUsage(), process.memoryUsage.rss()];
const { length: rows } = await open(bytes);
const { user, system } = process.cpuUsage(timeBefore);
const MB = (process.resourceUsage().maxRSS * 1024 - memoryBefore) / 1e6;
console.log(JSON.stringify({ rows, ms: (user + system) / 1000, MB }));
