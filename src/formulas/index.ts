import { BaseCalculator } from './calculator.js';
import { addSpecialists } from './specialist/index.js';

/** Works out formulas as Excel does, over sheets that may refer to each other. It needs no DOM. Indexes are from 0. */
export class Calculator extends BaseCalculator {
  constructor() {
    super();
    addSpecialists(this.book);
  }
}
