import { BaseCalculator } from './calculator.js';
import { EVERYDAY } from './functions/index.js';
import { NUMBER_FORMATS } from './functions/number-formats.js';
import { SPECIALIST } from './specialist/index.js';

export const LIBRARIES = [EVERYDAY, NUMBER_FORMATS, SPECIALIST];

/** Works out formulas as Excel does, over sheets that may refer to each other. It needs no DOM. Indexes are from 0. */
export class Calculator extends BaseCalculator {
  constructor() {
    super();
    for (const library of LIBRARIES) this.book.addLibrary(library);
  }
}
