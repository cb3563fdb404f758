// The record's type reaches settings, columns, renderers and events, and is `any` until it is named.
import { Grid, HotCellRenderer, litRenderer, rendererFactory, type GridSettings, type HotGrid } from 'hot-grid';

interface Film {
  title: string;
  studio: { name: string };
  gross: number;
}
declare const films: Film[];
declare const grid: HotGrid<Film>;

export const settings: GridSettings<Film> = {
  data: films,
  rowId: (film) => film.title,
  columns: [{ data: 'title' }, { data: 'studio.name' }, { data: (film) => film.gross / 1e6 }],
};
// @ts-expect-error A film has no such key.
export const misspelt: GridSettings<Film> = { columns: [{ data: 'titel' }] };
// @ts-expect-error Nor may an accessor read one.
export const misread: GridSettings<Film> = { columns: [{ data: (film) => film.budget }] };

grid.settings = settings;
grid.data[0].gross.toFixed();
grid.hot.getSourceDataAtRow(0).studio.name.trim();
// @ts-expect-error These are no films.
grid.data = [{ name: 'Up' }];
// @ts-expect-error Nor are these.
grid.hot.loadData([{ name: 'Up' }]);

grid.addEventListener('hot-change', ({ detail }) => detail.changes[0].record.gross.toFixed());
grid.addEventListener('click', (event) => event.clientX);
grid.addEventListener('my-own-event', (event) => event.type);
// @ts-expect-error A film has no such key.
grid.addEventListener('hot-change', ({ detail }) => detail.changes[0].record.budget);

rendererFactory<string, Film>(({ instance, cellProperties }) => instance.data[cellProperties.row].gross.toFixed());
// @ts-expect-error A film has no such key.
litRenderer<string, Film>(({ instance }) => instance.getSourceDataAtRow(0).budget);
export class Title extends HotCellRenderer<string, object, Film> {
  override render() {
    return this.instance.getSourceDataAtRow(this.cellProperties.row).studio.name;
  }
}

// The type is never guessed from the data, so a column may still show what the records are yet to get.
export const untyped = new Grid(grid, { data: films, columns: [{ data: 'budget' }] }).data[0].budget;
export const typed: Film[] = new Grid<Film>(grid, settings).data;
export const plain: [GridSettings, HotGrid, Grid] = [settings, grid, grid.hot];
