import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { ScrollMap } from '../../src/view/scrolling/scroll-map.js';
import { Sizes } from '../../src/view/layout/sizes.js';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7 });

describe('sizes', () => {
  it('agree with a plain array', () => {
    check(fc.integer({ min: 1, max: 70 }), fc.array(fc.tuple(fc.nat(), fc.nat(60))), (count, changes) => {
      const sizes = new Sizes();
      const plain = Array(count).fill(20);
      sizes.reset(count, 20);
      for (const [index, size] of changes) sizes.set(index % count, (plain[index % count] = size));
      let offset = 0;
      plain.forEach((size, index) => {
        expect(sizes.offsetOf(index)).to.equal(offset);
        if (size) expect([sizes.indexAt(offset), sizes.indexAt(offset + size - 0.5)]).to.eql([index, index]);
        offset += size;
      });
      expect(sizes.total).to.equal(offset);
    });
  });
});

describe('the scroll map', () => {
  const totals = fc.integer({ min: 100_000, max: 400_000_000 });
  function mapAt(total, place) {
    const map = new ScrollMap();
    map.resize(total, 500);
    map.jumpTo(place % map.maxOffset);
    return map;
  }

  it('moves small scrolls one to one, and stays within the scrolled element', () => {
    check(totals, fc.nat(), fc.array(fc.integer({ min: -500, max: 500 })), (total, place, steps) => {
      const map = mapAt(total, place);
      for (const step of steps) {
        const expected = map.offset + step;
        if (expected < 0 || expected > map.maxOffset) continue;
        map.follow(map.native + step);
        expect(map.offset).to.equal(expected);
        expect(map.native).to.be.within(0, map.height - 500);
      }
    });
  });

  it('reaches both ends by the scrollbar', () => {
    check(totals, fc.nat(), (total, place) => {
      const map = mapAt(total, place);
      map.follow(map.height - 500);
      expect(map.offset).to.equal(map.maxOffset);
      map.follow(0);
      expect(map.offset).to.equal(0);
    });
  });
});
