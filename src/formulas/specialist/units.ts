// The units of `CONVERT`, by quantity, each with its size in one unit of that quantity.
import { NA, need } from '../values/errors.js';

/** Names that are parted by spaces mean the same. A `*` before one lets it take a prefix, as in `km`. */
type Sizes = Record<string, number>;

const INCH = 0.0254;
const POUND = 453.59237;
const FLUID_OUNCE = (231 * INCH ** 3) / 128;
const UK_GALLON = 0.00454609;
const GRAVITY = 9.80665;
const HORSEPOWER = 550 * 12 * INCH * (POUND / 1000) * GRAVITY;

/** These are also squared and cubed, as in `m2` or `ft^3`. */
const LENGTHS: Sizes = {
  '*m': 1,
  '*ang': 1e-10,
  in: INCH,
  ft: 12 * INCH,
  yd: 36 * INCH,
  mi: 63_360 * INCH,
  Nmi: 1852,
  '*ly': 9_460_730_472_580_800,
  'Pica Picapt': INCH / 72,
};

function lengthsTo(power: number): Sizes {
  const raised = (names: string): string => names.replace(/\S+/g, `$&${power} $&^${power}`);
  return Object.fromEntries(Object.entries(LENGTHS).map(([names, size]) => [raised(names), size ** power]));
}

const QUANTITIES: Record<string, Sizes> = {
  length: {
    ...LENGTHS,
    ell: 45 * INCH,
    pica: INCH / 6,
    '*parsec *pc': 3.08567758128155e16,
    survey_mi: 6_336_000 / 3937,
  },
  area: { ...lengthsTo(2), '*ar': 100, ha: 1e4, Morgen: 2500, uk_acre: 4046.8564224, us_acre: 4046.87260987425 },
  volume: {
    ...lengthsTo(3),
    '*l *L *lt': 0.001,
    tsp: FLUID_OUNCE / 6,
    tspm: 5e-6,
    tbs: FLUID_OUNCE / 2,
    oz: FLUID_OUNCE,
    cup: 8 * FLUID_OUNCE,
    'pt us_pt': 16 * FLUID_OUNCE,
    qt: 32 * FLUID_OUNCE,
    gal: 128 * FLUID_OUNCE,
    barrel: 42 * 128 * FLUID_OUNCE,
    '*uk_pt': UK_GALLON / 8,
    uk_qt: UK_GALLON / 4,
    uk_gal: UK_GALLON,
    bushel: 2150.42 * INCH ** 3,
    'GRT regton': 100 * (12 * INCH) ** 3,
    MTON: 40 * (12 * INCH) ** 3,
  },
  mass: {
    '*g': 1,
    '*u': 1.660538782e-24,
    sg: (POUND * GRAVITY) / (12 * INCH),
    lbm: POUND,
    ozm: POUND / 16,
    grain: POUND / 7000,
    stone: 14 * POUND,
    'cwt shweight': 100 * POUND,
    'uk_cwt lcwt hweight': 112 * POUND,
    ton: 2000 * POUND,
    'uk_ton LTON brton': 2240 * POUND,
  },
  time: { '*s *sec': 1, 'mn min': 60, hr: 3600, 'd day': 86_400, yr: 365.25 * 86_400 },
  speed: {
    '*m/s *m/sec': 1,
    '*m/h *m/hr': 1 / 3600,
    '*mph': 0.44704,
    kn: 1852 / 3600,
    admkn: (6080 * 12 * INCH) / 3600,
  },
  force: { '*N': 1, '*dyn *dy': 1e-5, lbf: (POUND / 1000) * GRAVITY, '*pond': GRAVITY / 1000 },
  pressure: {
    '*Pa *p': 1,
    '*atm *at': 101_325,
    '*mmHg': 133.322,
    Torr: 101_325 / 760,
    psi: ((POUND / 1000) * GRAVITY) / INCH ** 2,
  },
  energy: {
    '*J': 1,
    '*e': 1e-7,
    '*c': 4.184,
    '*cal': 4.1868,
    '*eV *ev': 1.602176487e-19,
    '*Wh *wh': 3600,
    'HPh hh': HORSEPOWER * 3600,
    flb: HORSEPOWER / 550,
    'BTU btu': 1055.05585262,
  },
  power: { '*W *w': 1, 'HP h': HORSEPOWER, PS: 75 * GRAVITY },
  magnetism: { '*T': 1, '*ga': 1e-4 },
  information: { '*bit': 1, '*byte': 8 },
  temperature: { '*K *kel': 1, 'C cel': 1, 'F fah': 5 / 9, Rank: 5 / 9, Reau: 1.25 },
};

/** Where a scale of temperature has its zero, in kelvins. */
const ZEROS = new Map(Object.entries({ C: 273.15, cel: 273.15, Reau: 273.15, F: 459.67 / 1.8, fah: 459.67 / 1.8 }));

const PREFIXES = new Map<string, number>([
  ...[...'kMGTPEZY'].map((letter, index) => [letter, 1000 ** (index + 1)] as const),
  ...[...'munpfazy'].map((letter, index) => [letter, 1000 ** -(index + 1)] as const),
  ...Object.entries({ h: 100, da: 10, e: 10, d: 0.1, c: 0.01 }),
]);
const BINARY_PREFIXES = new Map([...'kMGTPEZY'].map((letter, index) => [`${letter}i`, 1024 ** (index + 1)]));

interface Unit {
  quantity: string;
  size: number;
}

const UNITS = new Map<string, Unit>();
for (const [quantity, sizes] of Object.entries(QUANTITIES)) {
  for (const [names, size] of Object.entries(sizes)) {
    for (const name of names.split(' '))
      UNITS.set(name, { quantity, size }).set(name.replace('*', ''), { quantity, size });
  }
}

function unitNamed(name: string): Unit {
  need(!name.includes('*'), NA);
  const plain = UNITS.get(name);
  if (plain) return plain;
  for (const [prefix, factor] of [...PREFIXES, ...BINARY_PREFIXES]) {
    const unit = name.startsWith(prefix) && UNITS.get(`*${name.slice(prefix.length)}`);
    if (!unit || (BINARY_PREFIXES.has(prefix) && unit.quantity !== 'information')) continue;
    return { ...unit, size: unit.size * factor ** Number(/[23]$/.exec(name) ?? 1) };
  }
  throw NA;
}

export function convert(number: number, fromName: string, toName: string): number {
  const [from, to] = [unitNamed(fromName), unitNamed(toName)];
  need(from.quantity === to.quantity, NA);
  return (number * from.size + ((ZEROS.get(fromName) ?? 0) - (ZEROS.get(toName) ?? 0))) / to.size;
}
