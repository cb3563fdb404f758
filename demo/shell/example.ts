import { render } from 'lit';
import { highlight } from './highlight.js';

/** Prints the example that a page's own markup has between two comments. The grid needs none of this. */
export function showExample(page: string): void {
  const [, indent, example] = /<!-- example -->\n( *)(.*?)\s*<!-- \/example -->/s.exec(page) as RegExpExecArray;
  render(highlight(example.replaceAll(`\n${indent}`, '\n'), 'html'), document.querySelector('#source') as HTMLElement);
}
