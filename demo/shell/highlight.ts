import { html, type TemplateResult } from 'lit';

/** What to colour, by class name. Where two kinds match at one place, the first wins. */
const KINDS = {
  ts: {
    comment: /\/\/.*|\/\*[^]*?\*\//,
    string: /'[^'\n]*'|"[^"\n]*"|`[^`\n<]*`/,
    keyword:
      /(?<![.\w-])(?:as|class|const|declare|export|extends|from|function|if|import|interface|new|override|return|static|super|this|type|while)\b(?![:=])/,
    literal: /\b(?:\d+|true|false|null|undefined)\b/,
    name: /\b\w+(?=\()/,
  },
  html: {
    literal: /\{\{.*?\}\}/,
    name: /<\/?[\w-]+|\/?>/,
    string: /(?<=[=:] ?)"[^"{\n]*"/,
  },
  css: {
    comment: /\/\*[^]*?\*\//,
    name: /(?<=^ *)[^\s/].*(?= \{$)|(?<=^ *)[.&][^\n]*,$/,
    keyword: /(?<=^ +)[\w-]+(?=:\s)/,
    string: /--[\w-]+|'[^'\n]*'/,
    literal: /#[\da-f]+\b|\b\d[\d.]*(?:[a-z]+|%)?/,
  },
};

/** The source as text and coloured spans. It is good enough for the demo, and is no parser. */
export function highlight(source: string, language: keyof typeof KINDS): (string | TemplateResult)[] {
  const kinds = Object.entries(KINDS[language]);
  const anyKind = new RegExp(kinds.map(([, pattern]) => `(${pattern.source})`).join('|'), 'm');
  // `split` gives plain text, then one entry for each kind, then plain text again.
  return source.split(anyKind).map((text, index) => {
    const kind = kinds[(index % (kinds.length + 1)) - 1]?.[0];
    return kind && text ? html`<span class="code-${kind}">${text}</span>` : (text ?? '');
  });
}
