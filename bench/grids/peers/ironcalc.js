// IronCalc, in Node, for bench/formulas. Its rows and columns count from 1.
import { readFileSync } from 'node:fs';
import { initSync, Model } from '@ironcalc/wasm';

initSync({ module: readFileSync(new URL('wasm_bg.wasm', import.meta.resolve('@ironcalc/wasm'))) });
const model = new Model('bench', 'en', 'UTC', 'en');

export const engine = {
  load(rows) {
    model.pauseEvaluation();
    rows.forEach((inputs, row) => inputs.forEach((input, col) => engine.set(row, col, input)));
    model.resumeEvaluation();
    model.evaluate();
  },
  set: (row, col, input) => model.setUserInput(0, row + 1, col + 1, String(input)),
  get: (row, col) => Number(model.getFormattedCellValue(0, row + 1, col + 1)),
};
