const ENDINGS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd', other: 'th' };
let rules: Intl.PluralRules | undefined;

/** What follows the digits of an English ordinal: the "nd" of "22nd". */
export function ordinalEnding(number: number): string {
  rules ??= new Intl.PluralRules('en', { type: 'ordinal' });
  return ENDINGS[rules.select(number)];
}
