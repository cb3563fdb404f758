// Prints the example as it is written in index.html. The grid needs none of this.
import { render } from 'lit';
import { highlight } from '../shell/highlight.js';
import page from './index.html?raw';

const [, indent, example] = /<!-- example -->\n( *)(.*?)\s*<!-- \/example -->/s.exec(page) as RegExpExecArray;

render(highlight(example.replaceAll(`\n${indent}`, '\n'), 'html'), document.querySelector('#source') as HTMLElement);
