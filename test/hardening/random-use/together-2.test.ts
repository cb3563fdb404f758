import { describePart } from './suite.js';

describePart(2, 3);
