import { describePart } from './suite.js';

describePart(3, 3);
