/** The file ends with this year's films. Its later years are those of early films, in the wrong century. */
const LAST_YEAR = 2011;

/** `Dec 19 1997` becomes `1997-12-19`. */
export function releaseDate(text: string): string {
  const date = new Date(`${text} UTC`);
  if (date.getUTCFullYear() > LAST_YEAR) date.setUTCFullYear(date.getUTCFullYear() - 100);
  return date.toISOString().slice(0, 10);
}
