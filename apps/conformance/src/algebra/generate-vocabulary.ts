import { writeFileSync } from 'node:fs';
import { PAGE, vocabularyPage } from './vocabulary.js';

writeFileSync(PAGE, await vocabularyPage());
