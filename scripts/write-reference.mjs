import { writeFileSync } from 'node:fs';
import { referenceFiles } from './reference/files.mjs';

for (const [path, text] of referenceFiles()) writeFileSync(path, text);
