import highlighter from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import javascript from 'highlight.js/lib/languages/javascript';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import { html, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';

// JavaScript is for the scripts inside HTML.
for (const [name, grammar] of Object.entries({ css, javascript, typescript, xml })) {
  highlighter.registerLanguage(name, grammar);
}
highlighter.configure({ classPrefix: 'code-' });

/** The source in coloured spans, with its own markup escaped. `language` is a file's extension. */
export const highlight = (source: string, language: string): TemplateResult =>
  html`${unsafeHTML(highlighter.highlight(source, { language }).value)}`;
