import { ChangeDetectionStrategy, Component } from '@angular/core';
import { addDays, format, isValid, parseISO } from 'date-fns';
import { HotCellEditorAdvancedComponent, type KeyboardShortcutConfig } from 'hot-grid/angular';

@Component({
  selector: 'app-date-editor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <input #field aria-label="Date" placeholder="yyyy-mm-dd" [value]="value" (input)="value = field.value" />
    <p>{{ inWords }}</p>
    <div>
      <button class="pill" (click)="move(-7)">− Week</button>
      <button class="pill" (click)="move(7)">+ Week</button>
      <button class="pill" (click)="cancelEdit.emit()">Cancel</button>
      <button class="pill on" (click)="finishEdit.emit()">Save</button>
    </div>
  `,
})
export class DateEditor extends HotCellEditorAdvancedComponent<string | null> {
  override position = 'portal' as const;
  override shortcuts: KeyboardShortcutConfig[] = [
    { keys: [['ArrowUp']], callback: () => this.move(1) },
    { keys: [['ArrowDown']], callback: () => this.move(-1) },
  ];

  get date(): Date | undefined {
    const date = parseISO(this.value ?? '');
    return this.value?.length === 10 && isValid(date) ? date : undefined;
  }

  get inWords(): string {
    return this.date ? format(this.date, 'EEEE, d MMMM yyyy') : 'Not a date yet';
  }

  /** It returns false, which keeps the key from moving the caret or the selection. */
  move(days: number): false {
    this.setValue(format(addDays(this.date ?? new Date(), days), 'yyyy-MM-dd'));
    return false;
  }
}
