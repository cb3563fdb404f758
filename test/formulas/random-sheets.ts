// Random inputs for property tests. The sheets are long enough for ranges in them to be kept, summed ahead and indexed.
import fc from 'fast-check';

export const [HEIGHT, WIDTH] = [40, 5];

export const row = fc.nat(HEIGHT - 1);
export const col = fc.nat(WIDTH - 1);

const letter = (index) => 'ABCDEF'[index];

/** Most formulas look at the columns before their own, since a sheet full of circles would show little. */
export function inputFor(ownCol) {
  const value = fc.oneof(fc.nat(5), fc.constantFrom(null, 'a', 'B', true, 0.1));
  const other = fc
    .oneof({ weight: 12, arbitrary: fc.nat(Math.max(ownCol - 1, 0)) }, { weight: 1, arbitrary: col })
    .map(letter);
  const sheet = fc.constantFrom('', '', '', 'Other!', 'S!');
  const cell = fc.tuple(sheet, other, row).map(([prefix, name, index]) => `${prefix}${name}${index + 1}`);
  const range = fc
    .tuple(sheet, other, fc.constantFrom(1, 1, 1, 2, 9), fc.integer({ min: 20, max: HEIGHT + 3 }), fc.nat(5))
    .map(
      ([prefix, name, top, bottom, form]) => prefix + (form ? `${name}$${top}:${name}${bottom}` : `${name}:${name}`),
    );
  const formula = fc
    .tuple(cell, cell, range)
    .chain(([a, b, line]) =>
      fc.constantFrom(
        `=${a}+${b}`,
        `=IF(N(${a})>2,${b},"a")`,
        `=IFERROR(1/${a},${b})`,
        `=SUM(${line})`,
        `=MAX(${line},${a})`,
        `=COUNT(A1:${letter(Math.max(ownCol - 1, 0))}30)`,
        `=IFNA(MATCH(${a},${line},0),0)`,
        `=COUNTIF(${line},${a})`,
        `=SUMIF(${line},">1",${b})`,
        `=IFERROR(LARGE(${line},2),0)`,
        `=INDEX(${line},N(${a})+1)`,
        `=OFFSET(${a},1,0)`,
        `=SUBTOTAL(9,${line})`,
        `=ISFORMULA(${a})`,
      ),
    );
  return ownCol ? fc.oneof(value, formula) : value;
}

const lineOf = fc.tuple(...Array.from({ length: WIDTH }, (_, index) => inputFor(index)));

export const rows = fc.array(lineOf, { minLength: HEIGHT, maxLength: HEIGHT });

export const edit = col.chain((index) => fc.record({ row, col: fc.constant(index), input: inputFor(index) }));
