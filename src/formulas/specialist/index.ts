import type { Functions } from '../functions/define.js';
import type { Book } from '../graph/book.js';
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

/** The functions that a grid fetches when a formula first calls one, by the subjects under which the manual lists them. */
export const SPECIALIST: Record<string, Functions> = {
  'Regular expressions': patterns,
  'Samples and regression': { ...samples, ...regression },
  Distributions: { ...distributions, ...counts },
  'Securities and depreciation': { ...bonds, ...depreciation },
  Databases: database,
  Matrices: matrices,
  Engineering: { ...engineering, ...numerals, ...complex },
};

/** It leaves alone a function of the same name that the app has registered. */
export function addSpecialists(book: Book): void {
  const { functions } = book;
  book.hasSpecialists = true;
  for (const [name, definition] of Object.values(SPECIALIST).flatMap((group) => Object.entries(group))) {
    if (!functions.has(name)) functions.set(name, definition);
  }
}
