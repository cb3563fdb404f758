import { DAY, isReal, type BuiltInType } from '../../kit/index.js';
import { DateEditor } from './date-editor.js';
import { conversionsFor, readValue, rendererFor, validatorFor } from './notation.js';
import { DATES, objectionTo } from './rules.js';

// This stays in the type declarations, and brings along the settings of dates.
export type {} from './rules.js';

/** Shows a date in `renderFormat`, and any other value as it is. */
export const dateRenderer = rendererFor(DATES);
dateRenderer.RENDERER_TYPE = 'date';

/** Accepts a real day in `dateFormat` that `minDate`, `maxDate` and `disableDayFn` allow. */
export const dateValidator = validatorFor(DATES, 'There is no such date.', objectionTo);
dateValidator.VALIDATOR_TYPE = 'date';

/** A day, stored as text in `dateFormat`. */
export const DateCellType: BuiltInType<typeof DateEditor> = {
  CELL_TYPE: 'date',
  renderer: dateRenderer,
  editor: DateEditor,
  validator: dateValidator,
  ...conversionsFor(DATES),
  valueScale: {
    toNumber(value, cell) {
      const time = readValue(DATES, value, cell);
      return isReal(time) ? time / DAY : undefined;
    },
    fromNumber: (days, cell) => DATES.stored(cell).write(Math.round(days * DAY)),
  },
};
