import { badValue, BasePlugin } from '../../kit/index.js';
import { shippedLanguages, translationFor, type Translation } from './translations.js';

declare module '../../api/settings.js' {
  interface GridSettings {
    /** The language of the grid's own text, such as `'de'` or `'pt-BR'`. `phrases` wins over it. @default 'en' */
    language?: string;
  }
}

/** Gives the grid's own text in the language of the `language` setting. */
export class Language extends BasePlugin {
  static readonly PLUGIN_KEY = 'language';
  /** It comes before the plugins that write text as they are turned on. */
  static override PLUGIN_PRIORITY = 1;

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot, signal } = this;
    const code: unknown = hot.getSettings().language;
    if (typeof code !== 'string') throw badValue('language', code, 'a code such as "de" or "pt-BR"');
    const use = (translation: Translation): void => {
      if (!signal.aborted) hot.kit.translate(translation);
    };
    this.onDisable(() => hot.kit.translate({}));

    const translation = translationFor(code);
    if (translation instanceof Promise) hot.kit.features.waitFor(translation.then(use));
    else if (translation) use(translation);
    // An app may pass on whatever language its visitor has, and that is no failure.
    else console.warn(`hot-grid: there is no translation for "${code}". There are: ${shippedLanguages().join(', ')}.`);
  }
}
