// The functions of formulas, from the tables that the built calculator runs on.
import { describeParameter } from '../../dist/formulas/functions/define.js';
import { LIBRARIES } from '../../dist/formulas/index.js';

/** Each subject with its functions as people write them, such as `ROUND(number, digits)`. */
export const functionsBySubject = () =>
  Object.entries(Object.assign({}, ...LIBRARIES)).map(([subject, functions]) => ({
    subject,
    calls: Object.keys(functions)
      .sort()
      .map((name) => `${name}(${functions[name].parameters.map(describeParameter).join(', ')})`),
  }));
