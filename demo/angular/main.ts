// The demo has no build step, so its templates are compiled in the browser. An app made with the Angular CLI needs no compiler.
import '@angular/compiler';
import { bootstrapApplication } from '@angular/platform-browser';
import filmsUrl from '../../node_modules/vega-datasets/data/movies.json?url';
import { downloadRecords } from '../shell/download.js';
import { FILMS, Films, readFilm } from './films.js';

const records = await downloadRecords<Parameters<typeof readFilm>[0]>(filmsUrl);
const films = records.map(readFilm).sort((a, b) => (b.gross ?? 0) - (a.gross ?? 0));

await bootstrapApplication(Films, { providers: [{ provide: FILMS, useValue: films }] });
