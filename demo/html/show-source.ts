// Prints the example as it is written in index.html. The grid needs none of this.
import { html, render } from 'lit';
import page from './index.html?raw';

const TOKEN = /(\{\{.*?\}\}|<\/?[\w-]+|\/?>|(?<=[=:] ?)"[^"{\n]*")/;
const kindOf = (token: string): string => (token.startsWith('{{') ? 'binding' : token[0] === '"' ? 'string' : 'tag');

const [, indent, example] = /<!-- example -->\n( *)(.*?)\s*<!-- \/example -->/s.exec(page) as RegExpExecArray;
const parts = example.replaceAll(`\n${indent}`, '\n').split(TOKEN);

render(
  parts.map((part, index) => (index % 2 ? html`<span class=${kindOf(part)}>${part}</span>` : part)),
  document.querySelector('#source') as HTMLElement,
);
