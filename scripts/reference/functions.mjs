// The functions of formulas, from the tables that the built calculator runs on.
import { describeParameter } from '../../dist/formulas/functions/define.js';
import { EVERYDAY } from '../../dist/formulas/functions/index.js';
import { SPECIALIST } from '../../dist/formulas/specialist/index.js';

/** Each subject with its functions as people write them, such as `ROUND(number, digits)`. */
export const functionsBySubject = () =>
  Object.entries({ ...EVERYDAY, ...SPECIALIST }).map(([subject, functions]) => ({
    subject,
    calls: Object.keys(functions)
      .sort()
      .map((name) => `${name}(${functions[name].parameters.map(describeParameter).join(', ')})`),
  }));
