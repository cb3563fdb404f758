// These libraries have no types of their own. Here is the part of each that is used.
declare module 'bessel' {
  const bessel: Record<'besseli' | 'besselj' | 'besselk' | 'bessely', (x: number, order: number) => number>;
  export default bessel;
}

declare module 'jstat' {
  type Curve = (x: number, ...parameters: number[]) => number;
  type Distribution = Record<'pdf' | 'cdf', Curve>;
  type Continuous = 'beta' | 'centralF' | 'gamma' | 'normal' | 'studentt';

  const jStat: Record<Continuous, Distribution> &
    Record<'erf' | 'gammafn' | 'gammaln' | 'combinationln' | 'ibeta', Curve>;
  export default jStat;
}
