// Lets code that registers one of Handsontable's languages build and run. None of them carries phrases.
export {
  getLanguageDictionary,
  getLanguagesDictionaries,
  registerLanguageDictionary,
  type LanguageDictionary,
} from '../compat/statics/languages.js';

export const arAR = { languageCode: 'ar-AR' };
export const csCZ = { languageCode: 'cs-CZ' };
export const deCH = { languageCode: 'de-CH' };
export const deDE = { languageCode: 'de-DE' };
export const enUS = { languageCode: 'en-US' };
export const esMX = { languageCode: 'es-MX' };
export const faIR = { languageCode: 'fa-IR' };
export const frFR = { languageCode: 'fr-FR' };
export const hrHR = { languageCode: 'hr-HR' };
export const itIT = { languageCode: 'it-IT' };
export const jaJP = { languageCode: 'ja-JP' };
export const koKR = { languageCode: 'ko-KR' };
export const lvLV = { languageCode: 'lv-LV' };
export const nbNO = { languageCode: 'nb-NO' };
export const nlNL = { languageCode: 'nl-NL' };
export const plPL = { languageCode: 'pl-PL' };
export const ptBR = { languageCode: 'pt-BR' };
export const ruRU = { languageCode: 'ru-RU' };
export const srSP = { languageCode: 'sr-SP' };
export const zhCN = { languageCode: 'zh-CN' };
export const zhTW = { languageCode: 'zh-TW' };
