import { expect } from '@open-wc/testing';
import { format, isValid, parse } from 'date-fns';
import { formatOf } from '../../src/text/dates/format.js';

// date-fns reads two digits as a year within fifty of its reference date, which is 2019 here.
const ours = (pattern, locale = 'en-US') => formatOf(pattern, locale, 'dateFormat', 2068);
const wall = (date) => +date - date.getTimezoneOffset() * 6e4;
const MARCH_5 = Date.UTC(2024, 2, 5, 14, 7, 9);

function seeded(seed) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

describe('date formats', () => {
  it('writes and reads as date-fns does, for random formats and moments', () => {
    const random = seeded(7);
    const pick = (list) => list[random(list.length)];
    for (let round = 0; round < 1500; round++) {
      const date = new Date(
        1975 + random(90),
        random(12),
        1 + random(31),
        random(24),
        random(60),
        random(60),
        random(1000),
      );
      const day = [pick(['yyyy', 'yy', 'y']), pick(['M', 'MM', 'MMM', 'MMMM', 'LLL', 'LLLL']), pick(['d', 'dd', 'do'])];
      day.push(...day.splice(random(3), 1));
      const clock = pick(['', ' H:m', " 'at' hh:mm a", "'T'HH:mm:ss.SSS", " h 'o''clock' aaa", ' HHmmss.S']);
      const pattern = pick(['', 'EEE ', 'EEEE, ']) + day.join(pick(['-', '/', '. ', ' '])) + clock;
      const text = format(date, pattern);
      expect(ours(pattern).write(wall(date)), pattern).to.equal(text);
      expect(ours(pattern).read(text), `${text} as ${pattern}`).to.equal(
        wall(parse(text, pattern, new Date(2019, 0, 1))),
      );
    }
  });

  it('agrees with date-fns on which days exist', () => {
    const random = seeded(11);
    const two = (below) => String(random(below)).padStart(2, '0');
    for (let round = 0; round < 3000; round++) {
      const text = `${two(34)}/${two(14)}/${1896 + random(210)}`;
      expect(Number.isFinite(ours('dd/MM/yyyy').read(text)), text).to.equal(isValid(parse(text, 'dd/MM/yyyy', 0)));
    }
  });

  it("takes Moment's spellings", () => {
    expect(ours('DD/MM/YYYY').write(MARCH_5)).to.equal('05/03/2024');
    expect(ours('dddd, MMM Do YY [at] h:mm A').write(MARCH_5)).to.equal('Tuesday, Mar 5th 24 at 2:07 PM');
    expect(ours('YYYY-MM-DDTHH:mm:ss').read('2024-03-05T14:07:09')).to.equal(MARCH_5);
  });

  it('reads back the names that it writes, in any locale', () => {
    expect(ours('d. MMMM yyyy', 'de-DE').write(MARCH_5)).to.equal('5. März 2024');
    for (const locale of ['de-DE', 'fr-FR', 'ru-RU', 'ja-JP', 'fi-FI', 'ar-EG', 'fa-IR', 'tr-TR', 'vi-VN', 'th-TH']) {
      for (const pattern of ['EEE d MMM yyyy h a', 'EEEE d MMMM yyyy h a']) {
        for (let month = 0; month < 12; month++) {
          const time = Date.UTC(2024, month, 9, month * 2);
          expect(ours(pattern, locale).read(ours(pattern, locale).write(time)), `${locale} ${pattern}`).to.equal(time);
        }
      }
    }
  });

  it('names a token that it does not support', () => {
    expect(() => ours('yyyy-QQ')).to.throw(/dateFormat.*unsupported token "QQ"/);
    expect(() => ours(5)).to.throw(/dateFormat must be/);
  });
});
