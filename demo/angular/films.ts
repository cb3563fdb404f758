import {
  ChangeDetectionStrategy,
  Component,
  inject,
  InjectionToken,
  signal,
  ViewChild,
  type OnInit,
  type TemplateRef,
} from '@angular/core';
import { HotTableModule, type GridSettings, type HotCellContext } from 'hot-grid/angular';
import { releaseDate } from '../films/release-date.js';
import { DateEditor } from './date-editor.js';
import { Gross, MoneyFormat } from './gross.js';

interface Film {
  title: string;
  gross: number | null;
  released: string;
  director: string | null;
  isWanted: boolean;
}

export const FILMS = new InjectionToken<Film[]>('FILMS');

export function readFilm(record: Record<string, never>): Film {
  return {
    title: String(record['Title'] ?? ''),
    gross: record['Worldwide Gross'],
    released: releaseDate(record['Release Date']),
    director: record['Director'],
    isWanted: false,
  };
}

@Component({
  selector: 'app-films',
  imports: [HotTableModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section class="panel">
      <div class="panel-bar">
        <h2>Films</h2>
        <span role="status">{{ wanted() }} on your watchlist</span>
        <label class="switch">
          Short numbers
          <input
            #short
            type="checkbox"
            role="switch"
            [checked]="money.isShort()"
            (change)="money.isShort.set(short.checked)"
          />
        </label>
      </div>
      <hot-table aria-label="Films" [data]="films" [settings]="settings" (hot-change)="count()" />
      <p class="panel-bar keys">
        <span>In the date editor, <kbd>↑</kbd> and <kbd>↓</kbd> move a day.</span>
        <span><kbd>Enter</kbd> saves and <kbd>Esc</kbd> cancels.</span>
      </p>
    </section>

    <ng-template #watch let-isWanted let-row="row" let-col="col" let-hot="instance">
      <button class="pill" [class.on]="isWanted" (click)="hot.setDataAtCell(row, col, !isWanted)">
        {{ isWanted ? '✓ Added' : '+ Add' }}
      </button>
    </ng-template>
  `,
})
export class Films implements OnInit {
  @ViewChild('watch', { static: true }) watch!: TemplateRef<HotCellContext<boolean>>;
  readonly films = inject(FILMS);
  readonly money = inject(MoneyFormat);
  readonly wanted = signal(0);
  settings: GridSettings = {};

  ngOnInit(): void {
    this.settings = {
      colHeaders: true,
      columnSorting: true,
      stretchH: 'all',
      columns: [
        { data: 'title', title: 'Title', width: 320 },
        { data: 'gross', title: 'Worldwide gross', type: 'numeric', width: 240, renderer: Gross },
        { data: 'released', title: 'Released', type: 'date', width: 140, editor: DateEditor },
        { data: 'director', title: 'Director', width: 180 },
        { data: 'isWanted', title: 'Watchlist', width: 120, renderer: this.watch, editor: false },
      ],
    };
  }

  count(): void {
    this.wanted.set(this.films.filter(({ isWanted }) => isWanted).length);
  }
}
