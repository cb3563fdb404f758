/** Handsontable's phrases for one language. They are kept for code that reads them back; the grid uses `phrases`. */
export interface LanguageDictionary {
  languageCode: string;
  [key: string]: unknown;
}

const dictionaries = new Map<string, LanguageDictionary>();

export function registerLanguageDictionary(
  language: LanguageDictionary | string,
  entries?: Record<string, unknown>,
): LanguageDictionary {
  const dictionary = typeof language === 'string' ? { ...entries, languageCode: language } : language;
  dictionaries.set(dictionary.languageCode, dictionary);
  return dictionary;
}

export const getLanguageDictionary = (code: string): LanguageDictionary | null => dictionaries.get(code) ?? null;
export const getLanguagesDictionaries = (): LanguageDictionary[] => [...dictionaries.values()];

export const languages = { registerLanguageDictionary, getLanguageDictionary, getLanguagesDictionaries };
