import { expect } from '@open-wc/testing';
import { BUILT_IN_PLUGINS } from '../../../src/features/index.js';
import { LAZY_PLUGINS } from '../../../src/features/lazy.js';
import { coveringDesign } from './design.js';
import { areInConflict, CONFLICTS, NAMES, OPTIONS } from './options.js';
import { DESIGN_SEED } from './suite.js';
import { Subject } from './subject.js';

describe('the options of random use', () => {
  it('turn on every feature that is registered', async () => {
    const registered = [
      ...BUILT_IN_PLUGINS.map(({ PLUGIN_KEY }) => PLUGIN_KEY),
      ...LAZY_PLUGINS.map(({ name }) => name),
    ];
    // These two have no setting, and steps use them as they are.
    const missing = new Set(registered.filter((name) => name !== 'viewState' && name !== 'touchMenu'));
    for (const names of coveringDesign(DESIGN_SEED)) {
      const subject = new Subject(names);
      await subject.rest();
      for (const name of missing) if (subject.plugin(name)) missing.delete(name);
      subject.grid.remove();
      if (!missing.size) break;
    }
    expect([...missing]).to.eql([]);
  });

  it('meet in every pair: together, each without the other, and both off', () => {
    const design = coveringDesign(DESIGN_SEED).map((names) => new Set(names));
    const statesOf = (name) => (OPTIONS[name].isStandard ? [true] : [true, false]);
    const choices = NAMES.flatMap((name) => statesOf(name).map((isOn) => ({ name, isOn })));
    const wrong = choices.flatMap((one) =>
      choices.flatMap((other) => {
        if (one.name >= other.name) return [];
        const isCovered = design.some((on) => on.has(one.name) === one.isOn && on.has(other.name) === other.isOn);
        const isConflict = one.isOn && other.isOn && areInConflict(one.name, other.name);
        return isCovered === isConflict ? [[one, other]] : [];
      }),
    );
    expect(wrong).to.eql([]);
  });
});

describe('a pair that cannot work together', () => {
  const messagesOf = async (subject) => {
    await subject.rest();
    subject.grid.remove();
    return subject.errors.map(({ error }) => error.message);
  };

  for (const pair of CONFLICTS) {
    it(`is an error that names ${pair.join(' and ')}, whichever comes first`, async () => {
      const namesBoth = (message) => pair.every((name) => message.includes(name));
      expect((await messagesOf(new Subject(pair))).filter(namesBoth), 'at once').to.have.length(1);
      for (const [first, second] of [pair, pair.toReversed()]) {
        const subject = new Subject([first]);
        await subject.rest();
        subject.turn(second, true);
        expect((await messagesOf(subject)).filter(namesBoth), `${first} first`).to.have.length(1);
      }
    });
  }
});
