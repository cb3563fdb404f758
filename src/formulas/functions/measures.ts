// Measures of a list of numbers, which several families of functions share.
import { NA, need } from '../values/errors.js';
import { sumOf } from './collect.js';
import { divide } from './math.js';

export type Measure = (numbers: readonly number[]) => number;

export const mean: Measure = (numbers) => divide(sumOf(numbers), numbers.length);

export const product: Measure = (numbers) => (numbers.length ? numbers.reduce((result, number) => result * number) : 0);

export const least: Measure = (numbers) => (numbers.length ? numbers.reduce((a, b) => Math.min(a, b)) : 0);

export const greatest: Measure = (numbers) => (numbers.length ? numbers.reduce((a, b) => Math.max(a, b)) : 0);

export function deviations(numbers: readonly number[]): number[] {
  const centre = mean(numbers);
  return numbers.map((number) => number - centre);
}

export const sumOfSquares: Measure = (numbers) => sumOf(numbers.map((number) => number * number));

export const sampleVariance: Measure = (numbers) => divide(sumOfSquares(deviations(numbers)), numbers.length - 1);

export const populationVariance: Measure = (numbers) => sumOfSquares(deviations(numbers)) / numbers.length;

export const sampleDeviation: Measure = (numbers) => Math.sqrt(sampleVariance(numbers));

export const populationDeviation: Measure = (numbers) => Math.sqrt(populationVariance(numbers));

/** The numbers that occur most often, in the order in which they first do. */
export function modes(numbers: readonly number[]): number[] {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  const most = greatest([...counts.values()]);
  need(most > 1, NA);
  return [...counts.keys()].filter((number) => counts.get(number) === most);
}

/** A measure of numbers in ascending order, at a place among them. */
export type Ranking = (sorted: readonly number[], place: number) => number;

function interpolate(sorted: readonly number[], index: number): number {
  need(index >= 0 && index <= sorted.length - 1);
  const below = Math.floor(index);
  return below === index ? sorted[below] : sorted[below] + (index - below) * (sorted[below + 1] - sorted[below]);
}

export const smallest: Ranking = (sorted, place) => interpolate(sorted, Math.floor(place) - 1);

export const largest: Ranking = (sorted, place) =>
  interpolate(sorted, place < 1 ? -1 : sorted.length - Math.ceil(place));

export const percentile: Ranking = (sorted, share) =>
  share < 0 || share > 1 ? NaN : interpolate(sorted, share * (sorted.length - 1));

export const exclusivePercentile: Ranking = (sorted, share) => interpolate(sorted, share * (sorted.length + 1) - 1);

export const quartile: Ranking = (sorted, quarter) => percentile(sorted, Math.floor(quarter) / 4);

export const exclusiveQuartile: Ranking = (sorted, quarter) => exclusivePercentile(sorted, Math.floor(quarter) / 4);
