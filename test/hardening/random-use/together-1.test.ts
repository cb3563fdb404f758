import { describePart } from './suite.js';

describePart(1, 3);
