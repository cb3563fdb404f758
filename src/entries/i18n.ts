// The languages under Handsontable's names. One that is registered needs no fetch; one without `phrases` stays English.
import { ar } from '../languages/ar.js';
import { de } from '../languages/de.js';
import { es } from '../languages/es.js';
import { fr } from '../languages/fr.js';
import { it } from '../languages/it.js';
import { ja } from '../languages/ja.js';
import { ko } from '../languages/ko.js';
import { nl } from '../languages/nl.js';
import { pl } from '../languages/pl.js';
import { pt } from '../languages/pt.js';
import { ru } from '../languages/ru.js';
import { tr } from '../languages/tr.js';
import { zh } from '../languages/zh.js';

export {
  getLanguageDictionary,
  getLanguagesDictionaries,
  registerLanguageDictionary,
  type LanguageDictionary,
} from '../compat/statics/languages.js';

export const arAR = { languageCode: 'ar-AR', phrases: ar };
export const csCZ = { languageCode: 'cs-CZ' };
export const deCH = { languageCode: 'de-CH', phrases: de };
export const deDE = { languageCode: 'de-DE', phrases: de };
export const enUS = { languageCode: 'en-US' };
export const esMX = { languageCode: 'es-MX', phrases: es };
export const faIR = { languageCode: 'fa-IR' };
export const frFR = { languageCode: 'fr-FR', phrases: fr };
export const hrHR = { languageCode: 'hr-HR' };
export const itIT = { languageCode: 'it-IT', phrases: it };
export const jaJP = { languageCode: 'ja-JP', phrases: ja };
export const koKR = { languageCode: 'ko-KR', phrases: ko };
export const lvLV = { languageCode: 'lv-LV' };
export const nbNO = { languageCode: 'nb-NO' };
export const nlNL = { languageCode: 'nl-NL', phrases: nl };
export const plPL = { languageCode: 'pl-PL', phrases: pl };
export const ptBR = { languageCode: 'pt-BR', phrases: pt };
export const ruRU = { languageCode: 'ru-RU', phrases: ru };
export const srSP = { languageCode: 'sr-SP' };
export const trTR = { languageCode: 'tr-TR', phrases: tr };
export const zhCN = { languageCode: 'zh-CN', phrases: zh };
export const zhTW = { languageCode: 'zh-TW' };
