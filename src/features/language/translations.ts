// Which translation a language code means, and where it comes from.
import { messageOf } from '../../kit/index.js';

/** Built-in text by its English wording. */
export type Translation = Readonly<Record<string, string>>;

const SHIPPED = new Map<string, () => Promise<Translation>>([
  ['ar', async () => (await import('../../languages/ar.js')).ar],
  ['de', async () => (await import('../../languages/de.js')).de],
  ['es', async () => (await import('../../languages/es.js')).es],
  ['fr', async () => (await import('../../languages/fr.js')).fr],
  ['it', async () => (await import('../../languages/it.js')).it],
  ['ja', async () => (await import('../../languages/ja.js')).ja],
  ['ko', async () => (await import('../../languages/ko.js')).ko],
  ['nl', async () => (await import('../../languages/nl.js')).nl],
  ['pl', async () => (await import('../../languages/pl.js')).pl],
  ['pt', async () => (await import('../../languages/pt.js')).pt],
  ['ru', async () => (await import('../../languages/ru.js')).ru],
  ['tr', async () => (await import('../../languages/tr.js')).tr],
  ['zh', async () => (await import('../../languages/zh.js')).zh],
]);

/** Those that have been fetched or registered, by their code in lower case. */
const atHand = new Map<string, Translation>([['en', {}]]);

/** Readers of traditional Chinese are not served by simplified characters. */
const TRADITIONAL_CHINESE = /^zh-(hant|tw|hk|mo)\b/;

/** The codes that can serve, the closest first: `de-ch`, then `de`. */
function candidatesFor(code: string): string[] {
  const exact = code.toLowerCase().replaceAll('_', '-');
  return TRADITIONAL_CHINESE.test(exact) ? [exact] : [exact, exact.split('-')[0]];
}

export const shippedLanguages = (): string[] => [...SHIPPED.keys()];

export function registerTranslation(code: string, translation: Translation): void {
  atHand.set(candidatesFor(code)[0], translation);
}

/** The translation for a code if it is at hand, a promise of it if it must be fetched, or nothing if there is none. */
export function translationFor(code: string): Translation | Promise<Translation> | undefined {
  const found = candidatesFor(code).find((candidate) => atHand.has(candidate) || SHIPPED.has(candidate));
  if (found === undefined) return undefined;
  return atHand.get(found) ?? fetchTranslation(found);
}

async function fetchTranslation(code: string): Promise<Translation> {
  try {
    const translation = (await SHIPPED.get(code)?.()) ?? {};
    registerTranslation(code, translation);
    return translation;
  } catch (cause) {
    throw new Error(`hot-grid: the language "${code}" could not be loaded: ${messageOf(cause)}`, { cause });
  }
}
