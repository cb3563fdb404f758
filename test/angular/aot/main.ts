// An app with the settings that the Angular CLI gives a new one. test/node/angular.test.mjs compiles and runs it.
import { ChangeDetectionStrategy, Component, computed, ElementRef, input, TemplateRef, viewChild } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  HOT_GLOBAL_CONFIG,
  HotCellEditorAdvancedComponent,
  HotCellEditorComponent,
  HotCellRendererAdvancedComponent,
  HotTableModule,
  type GridSettings,
  type HotCellContext,
  type HotGlobalConfig,
  type KeyboardShortcutConfig,
} from 'hot-grid/angular';

@Component({ selector: 'app-price', template: '{{ value.toFixed(2) }} {{ getProps().currency }}' })
class Price extends HotCellRendererAdvancedComponent<number, { currency: string }> {}

@Component({ selector: 'app-loud', template: '{{ loud() }}', changeDetection: ChangeDetectionStrategy.OnPush })
class Loud {
  readonly value = input.required<string>();
  readonly loud = computed(() => this.value().toUpperCase());
}

@Component({ selector: 'app-name', template: '<input #field [value]="getValue()" (input)="setValue(field.value)" />' })
class NameEditor extends HotCellEditorComponent<string> {
  readonly field = viewChild.required<ElementRef<HTMLInputElement>>('field');

  onFocus(): void {
    this.field().nativeElement.focus();
  }
}

@Component({ selector: 'app-stepper', template: '<button (click)="finishEdit.emit()">{{ value + 0 }}</button>' })
class Stepper extends HotCellEditorAdvancedComponent<number> {
  override position = 'portal' as const;
  override shortcuts: KeyboardShortcutConfig[] = [
    { keys: [['ArrowUp']], callback: () => (this.setValue(this.value + 1), false) },
  ];
}

// @ts-expect-error A component that extends no base class is not an editor.
export const wrong: GridSettings = { editor: Loud };

@Component({
  selector: 'app-root',
  imports: [HotTableModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <hot-table [data]="items" [settings]="settings()" (hot-change)="changes = changes + $event.detail.changes.length" />
    <ng-template #stock let-value>{{ value }} left</ng-template>
    <output>{{ changes }}</output>
  `,
})
class App {
  readonly items = [{ name: 'rope', price: 4, stock: 12 }];
  readonly stock = viewChild.required<TemplateRef<HotCellContext<number>>>('stock');
  readonly settings = computed<GridSettings>(() => ({
    columns: [
      { data: 'name', renderer: Loud, editor: NameEditor },
      { data: 'price', renderer: Price, rendererProps: { currency: 'EUR' }, editor: Stepper },
      { data: 'stock', renderer: this.stock() },
    ],
  }));
  changes = 0;
}

const config: HotGlobalConfig = { rowHeaders: true };
void bootstrapApplication(App, { providers: [{ provide: HOT_GLOBAL_CONFIG, useValue: config }] });
