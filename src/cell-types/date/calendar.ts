import {
  clamp,
  createElement,
  DAY,
  fieldsOf,
  focusedElement,
  formatOf,
  fromFields,
  localWallTime,
  midnightOf,
  sequence,
  setAttribute,
  setText,
  type CellProperties,
  type Grid,
  type WallTime,
} from '../../kit/index.js';
import { dayAfterKey, firstDayOf, monthsLater, weekNumber, weeksAround } from './calendar-days.js';
import { daySetting, objectionTo } from './rules.js';

interface Listener {
  choose(day: WallTime): void;
  /** A click has settled the matter. */
  finish(): void;
}

const FIRST_DAY = fromFields([1, 1, 1]);
const LAST_DAY = fromFields([9999, 12, 31]);

const today = (): WallTime => midnightOf(localWallTime(new Date()));

function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  className?: string,
  role?: string,
): HTMLElementTagNameMap[Tag] {
  return parent.appendChild(createElement(parent, tag, className, role));
}

/** One month of days to choose from. Its elements last, so that a redraw never takes focus away. */
export class Calendar {
  static #count = 0;
  readonly element: HTMLElement;
  readonly #hot: Grid;
  readonly #listener: Listener;
  readonly #previous: HTMLButtonElement;
  readonly #month: HTMLSelectElement;
  readonly #year: HTMLInputElement;
  readonly #next: HTMLButtonElement;
  readonly #table: HTMLTableElement;
  readonly #today: HTMLButtonElement;
  #cell = {} as CellProperties;
  #limits: [first: WallTime, last: WallTime] = [FIRST_DAY, LAST_DAY];
  /** The day that the keys move. Its month is the one shown. */
  #active: WallTime = 0;
  #selected: WallTime | undefined;

  constructor(hot: Grid, listener: Listener) {
    this.#hot = hot;
    this.#listener = listener;
    const element = (this.element = createElement(hot.rootElement, 'div', 'ht-calendar', 'dialog'));
    element.id = `ht-calendar-${++Calendar.#count}`;
    element.dataset.hotInput = '';
    const on = (target: HTMLElement, type: string, work: (event: Event) => void): void =>
      target.addEventListener(type, (event) => hot.kit.guardEditor(() => work(event)));
    const button = (parent: Element, className: string, work: () => void): HTMLButtonElement => {
      const made = Object.assign(add(parent, 'button', className), { type: 'button' });
      on(made, 'click', work);
      return made;
    };

    const head = add(element, 'div', 'ht-calendar-head');
    this.#month = add(head, 'select');
    this.#year = Object.assign(add(head, 'input'), { type: 'number', inputMode: 'numeric' });
    this.#previous = button(head, 'ht-calendar-previous', () => this.#turn(-1));
    this.#next = button(head, 'ht-calendar-next', () => this.#turn(1));
    this.#table = add(element, 'table', '', 'grid');
    this.#today = button(element, 'ht-calendar-today', () => this.#pick(today()));
    for (let month = 0; month < 12; month++) add(this.#month, 'option');
    for (const week of sequence(0, 7)) {
      const row = add(this.#table, 'tr');
      add(row, 'th').scope = week ? 'row' : 'col';
      for (let day = 0; day < 7; day++) {
        if (week) add(row, 'td');
        else add(row, 'th').scope = 'col';
      }
    }

    const turnToYear = (): void =>
      this.#turn((Math.trunc(this.#year.valueAsNumber) - fieldsOf(this.#active)[0] || 0) * 12);
    on(this.#month, 'change', () => this.#turn(this.#month.selectedIndex + 1 - fieldsOf(this.#active)[1]));
    on(this.#year, 'change', turnToYear);
    on(this.#year, 'input', () => this.#year.value.length === 4 && turnToYear());
    on(this.#table, 'click', ({ target }) => {
      const date = (target as Element).closest('td')?.dataset.date;
      if (date) this.#pick(Date.parse(date));
    });
  }

  open(cell: CellProperties, selected: WallTime | undefined, start = today()): void {
    const { kit } = this.#hot;
    this.#cell = cell;
    this.#limits = [daySetting(cell, 'minDate') ?? FIRST_DAY, daySetting(cell, 'maxDate') ?? LAST_DAY];
    this.#active = clamp(start, ...this.#limits);
    this.element.dir = this.#hot.isRtl() ? 'rtl' : 'ltr';
    this.element.ariaLabel = kit.phrase('Choose a date');
    this.#previous.ariaLabel = kit.phrase('Previous month');
    this.#next.ariaLabel = kit.phrase('Next month');
    this.#month.ariaLabel = kit.phrase('Month');
    this.#year.ariaLabel = kit.phrase('Year');
    [this.#year.min, this.#year.max] = this.#limits.map((day) => String(fieldsOf(day)[0]));
    setText(this.#today, kit.phrase('Today'));
    this.#today.disabled = !this.#allows(today());
    for (const option of this.#month.options) setText(option, this.#spell(option.index * 31 * DAY, { month: 'long' }));
    this.select(selected);
  }

  /** Marks the day that the field holds, and turns to it. */
  select(day: WallTime | undefined): void {
    this.#selected = day;
    this.#show(day ?? this.#active);
  }

  focus(): void {
    const cell = this.#table.querySelector<HTMLElement>('[tabindex="0"]');
    cell?.focus({ preventScroll: true });
    // In a low window the calendar scrolls. The page must not.
    const { element } = this;
    const top = this.#table.offsetTop + (cell?.offsetTop ?? 0);
    element.scrollTop = clamp(element.scrollTop, top + (cell?.offsetHeight ?? 0) - element.clientHeight, top);
  }

  /** Returns whether the key is one that moves. */
  move(event: KeyboardEvent): boolean {
    const day = dayAfterKey(event, this.#active, firstDayOf(this.#cell), this.#hot.isRtl());
    if (day === undefined) return false;
    this.#active = clamp(day, ...this.#limits);
    if (!this.chooseActiveDay()) this.#show(day);
    return true;
  }

  /** Returns whether that day is allowed. */
  chooseActiveDay(): boolean {
    if (!this.#allows(this.#active)) return false;
    this.#listener.choose(this.#active);
    this.select(this.#active);
    return true;
  }

  #pick(day: WallTime): void {
    if (!this.#allows(day)) return;
    this.#active = day;
    this.chooseActiveDay();
    this.#listener.finish();
  }

  #allows(day: WallTime): boolean {
    return day >= FIRST_DAY && day <= LAST_DAY && !objectionTo(day, this.#cell);
  }

  #turn(months: number): void {
    this.#show(monthsLater(this.#active, clamp(months, -120_000, 120_000)));
    this.#hot.kit.announce(this.#table.ariaLabel ?? '');
  }

  #spell(day: WallTime, options: Intl.DateTimeFormatOptions): string {
    return formatOf({ ...options, calendar: 'gregory' }, this.#cell.locale, 'renderFormat').write(day);
  }

  #show(day: WallTime): void {
    const active = (this.#active = clamp(day, ...this.#limits));
    const [year, month] = fieldsOf(active);
    const hadFocus = this.#table.contains(focusedElement(this.#table));
    this.#month.selectedIndex = month - 1;
    this.#year.value = String(year);
    this.#table.ariaLabel = this.#spell(active, { month: 'long', year: 'numeric' });
    // A button that is really disabled would drop focus.
    [this.#previous, this.#next].forEach((button, end) => {
      const [lastYear, lastMonth] = fieldsOf(this.#limits[end]);
      button.ariaDisabled = String(lastYear === year && lastMonth === month);
    });
    this.#drawWeeks(month);
    if (hadFocus) this.focus();
  }

  #drawWeeks(month: number): void {
    const firstDay = firstDayOf(this.#cell);
    const weeks = weeksAround(this.#active, firstDay);
    const [head, ...rows] = [...this.#table.rows].map((row) => [...row.cells]);
    for (const [number] of [head, ...rows]) number.hidden = !this.#cell.datePickerConfig?.showWeekNumber;
    setText(head[0], this.#hot.kit.phrase('Wk'));
    head[0].abbr = this.#hot.kit.phrase('Week');
    weeks[0].forEach((day, index) => {
      const short = this.#spell(day, { weekday: 'short' });
      setText(head[index + 1], short.length > 4 ? this.#spell(day, { weekday: 'narrow' }) : short);
      head[index + 1].abbr = this.#spell(day, { weekday: 'long' });
    });
    rows.forEach(([number, ...cells], week) => {
      setText(number, String(weekNumber(weeks[week][0], firstDay)));
      cells.forEach((cell, index) => this.#drawDay(cell, weeks[week][index], month));
    });
  }

  #drawDay(cell: HTMLElement, day: WallTime, shownMonth: number): void {
    const [, month, number] = fieldsOf(day);
    setText(cell, String(number));
    cell.dataset.date = new Date(day).toISOString().split('T')[0];
    cell.tabIndex = day === this.#active ? 0 : -1;
    cell.classList.toggle('ht-other-month', month !== shownMonth);
    cell.ariaLabel = this.#spell(day, { dateStyle: 'full' });
    cell.ariaSelected = String(day === this.#selected);
    setAttribute(cell, 'aria-current', day === today() ? 'date' : undefined);
    setAttribute(cell, 'aria-disabled', this.#allows(day) ? undefined : 'true');
  }
}
