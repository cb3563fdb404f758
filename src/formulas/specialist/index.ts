import type { Library } from '../functions/define.js';
import { bonds } from './bonds.js';
import { complex } from './complex.js';
import { counts } from './counts.js';
import { database } from './database.js';
import { depreciation } from './depreciation.js';
import { distributions } from './distributions.js';
import { engineering } from './engineering.js';
import { matrices } from './matrices.js';
import { numerals } from './numerals.js';
import { patterns } from './patterns.js';
import { regression } from './regression.js';
import { samples } from './samples.js';

/** The functions of statisticians, bankers and engineers. */
export const SPECIALIST: Library = {
  'Regular expressions': patterns,
  'Samples and regression': { ...samples, ...regression },
  Distributions: { ...distributions, ...counts },
  'Securities and depreciation': { ...bonds, ...depreciation },
  Databases: database,
  Matrices: matrices,
  Engineering: { ...engineering, ...numerals, ...complex },
};
