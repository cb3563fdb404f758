import { registerTranslation } from '../../features/language/translations.js';

/** A language. Keys in Handsontable's form are kept for code that reads them back; the grid uses `phrases` alone. */
export interface LanguageDictionary {
  languageCode: string;
  /** Built-in text by its English wording. */
  phrases?: Record<string, string>;
  [key: string]: unknown;
}

const dictionaries = new Map<string, LanguageDictionary>();

export function registerLanguageDictionary(
  language: LanguageDictionary | string,
  entries?: Record<string, unknown>,
): LanguageDictionary {
  const dictionary = typeof language === 'string' ? { ...entries, languageCode: language } : language;
  dictionaries.set(dictionary.languageCode, dictionary);
  if (dictionary.phrases) registerTranslation(dictionary.languageCode, dictionary.phrases);
  return dictionary;
}

export const getLanguageDictionary = (code: string): LanguageDictionary | null => dictionaries.get(code) ?? null;
export const getLanguagesDictionaries = (): LanguageDictionary[] => [...dictionaries.values()];

export const languages = { registerLanguageDictionary, getLanguageDictionary, getLanguagesDictionaries };
