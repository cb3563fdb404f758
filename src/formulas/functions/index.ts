import { arrays } from './arrays.js';
import { conditional } from './conditional.js';
import { dates } from './dates.js';
import type { Library } from './define.js';
import { finance } from './finance.js';
import { formatting } from './formatting.js';
import { information } from './information.js';
import { lambdas } from './lambdas.js';
import { logic } from './logic.js';
import { lookup } from './lookup.js';
import { math } from './math.js';
import { references } from './references.js';
import { rounding } from './rounding.js';
import { splitting } from './splitting.js';
import { statistics } from './statistics.js';
import { subtotals } from './subtotals.js';
import { text } from './text.js';
import { workdays } from './workdays.js';

/** The functions that most formulas make do with. */
export const EVERYDAY: Library = {
  'Totals and statistics': { ...statistics, ...conditional, ...subtotals },
  Mathematics: { ...math, ...rounding },
  Logic: { ...logic, ...lambdas },
  Information: information,
  'Lookup and references': { ...lookup, ...references },
  Arrays: arrays,
  Text: { ...text, ...splitting, ...formatting },
  'Dates and times': { ...dates, ...workdays },
  'Loans and cash flows': finance,
};
