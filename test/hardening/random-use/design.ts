// A covering design: a few sets of options in which any two are on together, off together, and each on without the other.
import { randomFrom } from './chance.js';
import { areInConflict, NAMES, OPTIONS } from './options.js';

const STANDARD = NAMES.filter((name) => OPTIONS[name].isStandard);
const OPTIONAL = NAMES.filter((name) => !OPTIONS[name].isStandard);
const CANDIDATES = 5;

const numberOf = ([name, isOn]) => OPTIONAL.indexOf(name) * 2 + Number(isOn);
const keyOf = (one, other) =>
  Math.min(numberOf(one), numberOf(other)) * 1000 + Math.max(numberOf(one), numberOf(other));
const isPossible = ([one, isOneOn], [other, isOtherOn]) => !(isOneOn && isOtherOn && areInConflict(one, other));
const pairsIn = (choices) => choices.flatMap((one, index) => choices.slice(0, index).map((other) => [one, other]));
const bothWays = (name) => [true, false].map((isOn) => [name, isOn]);

/** Starts from a pair that is open, and gives each other option the state that covers most. */
function candidateFor(open, { below, pick }) {
  const choices = [...pick([...open.values()])];
  const rest = OPTIONAL.filter((name) => !choices.some(([chosen]) => chosen === name));
  const gainOf = (choice) => choices.filter((other) => open.has(keyOf(choice, other))).length;
  let gain = 0;
  while (rest.length) {
    const [name] = rest.splice(below(rest.length), 1);
    const possible = bothWays(name).filter((choice) => choices.every((other) => isPossible(choice, other)));
    const [best] = possible.sort((a, b) => gainOf(b) - gainOf(a));
    gain += gainOf(best);
    choices.push(best);
  }
  return { choices, gain };
}

/** For each grid, the names of the options that are on. */
export function coveringDesign(seed) {
  const random = randomFrom(seed);
  const wanted = pairsIn(OPTIONAL.flatMap(bothWays)).filter(([a, b]) => a[0] !== b[0] && isPossible(a, b));
  const open = new Map(wanted.map((pair) => [keyOf(...pair), pair]));
  const design = [];
  while (open.size) {
    const candidates = Array.from({ length: CANDIDATES }, () => candidateFor(open, random));
    const [{ choices }] = candidates.sort((a, b) => b.gain - a.gain);
    for (const pair of pairsIn(choices)) open.delete(keyOf(...pair));
    design.push([...STANDARD, ...choices.flatMap(([name, isOn]) => (isOn ? name : [])).sort()]);
  }
  return design;
}
