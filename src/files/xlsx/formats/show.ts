import { format } from 'numfmt';

/** A number as Excel shows it in a format such as `# ?/?` or `[h]:mm`, or as it is if that cannot be done. */
export function showNumber(value: number, code: string, locale?: string): string | number {
  try {
    const text = format(code, value, { locale });
    return /^#+$/.test(text) ? value : text.trim();
  } catch {
    return value;
  }
}
