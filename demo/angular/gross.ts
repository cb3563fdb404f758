import { ChangeDetectionStrategy, Component, computed, inject, Injectable, signal } from '@angular/core';
import { HotCellRendererComponent } from 'hot-grid/angular';

@Injectable({ providedIn: 'root' })
export class MoneyFormat {
  readonly isShort = signal(false);
  readonly dollars = computed(() => {
    const digits = this.isShort() ? { notation: 'compact' as const, maximumSignificantDigits: 3 } : {};
    return new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD', maximumFractionDigits: 0, ...digits });
  });
}

@Component({
  selector: 'app-gross',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (typeof value === 'number') {
      <span class="bar" [style.--share]="value / 2.8e9"></span>
      {{ money.dollars().format(value) }}
    } @else {
      {{ value }}
    }
  `,
})
export class Gross extends HotCellRendererComponent<number | string | null> {
  readonly money = inject(MoneyFormat);
}
