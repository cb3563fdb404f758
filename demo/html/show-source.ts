import { showExample } from '../shell/example.js';
import page from './index.html?raw';

showExample(page);
