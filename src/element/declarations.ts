import type { ColumnSettings, GridSettings } from '../api/settings.js';
import { SLOTS, type SlotName } from '../cells/slots.js';
import { badValue } from '../model/basics/errors.js';
import { settingsInAttributes } from './attributes.js';
import { COLUMN_CHANGED } from './column-element.js';
import { columnsIn, groupSettings } from './column-groups.js';
import type { HotColumn } from './hot-column.js';
import type { ColumnGroupSettings, HotColumnGroup } from './hot-column-group.js';
import { forgetTemplate, templateEditor, templateHeader, templateInSlot, templateRenderer } from './templates/index.js';

const DECLARING = 'hot-column,hot-column-group,template,style,link';
const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };
const COMPILERS = { renderer: templateRenderer, editor: templateEditor, header: templateHeader };

const declares = (node: Node): boolean => (node as Element).matches?.(DECLARING) ?? false;
const isFeatureSlot = (slot: string): slot is SlotName => Object.hasOwn(SLOTS, slot);
const isSlotted = (child: Element): child is HTMLTemplateElement =>
  child.localName === 'template' && (Object.hasOwn(COMPILERS, child.slot) || isFeatureSlot(child.slot));

/** The setting that a template without a name fills. */
function settingOf(slot: string): string {
  if (isFeatureSlot(slot)) return SLOTS[slot].setting;
  return slot === 'header' ? 'headerRenderer' : slot;
}

/** The settings that a grid's attributes and children give, and the watch on them. */
export class Declarations {
  readonly #grid: HTMLElement;
  readonly #onChange: () => void;
  readonly #observer = new MutationObserver((records) => this.#note(records));
  /** The slotted template that each observed fragment is a part of. */
  readonly #owners = new WeakMap<Node, HTMLTemplateElement>();
  /** Templates that are known to be malformed, and have been reported. */
  readonly #broken = new WeakSet<HTMLTemplateElement>();

  constructor(grid: HTMLElement, onChange: () => void) {
    this.#grid = grid;
    this.#onChange = onChange;
    this.#watch();
    grid.addEventListener(COLUMN_CHANGED, onChange);
  }

  /** Takes note now of changes that the observer has not delivered yet. */
  flush(): void {
    this.#note(this.#observer.takeRecords());
  }

  /** A malformed template is left out, and its error is added to `errors` the first time. */
  read(errors: unknown[]): GridSettings {
    this.flush();
    this.#watch();
    const children = [...this.#grid.children].filter(declares);
    const settings = settingsInAttributes(this.#grid);

    const columns = columnsIn(this.#grid);
    if (columns.length) settings.columns = columns.map((column, index) => this.#readColumn(column, index, errors));
    Object.assign(
      settings,
      groupSettings(columns, (group) => this.#readGroup(group, errors)),
    );
    for (const template of children.filter(isSlotted)) {
      const name = template.getAttribute('name');
      const { slot } = template;
      // An alias stays known, so that the columns which use it do not take the others down with them.
      const cell =
        this.#compile(template, `the template "${name ?? slot}"`, errors) ?? (slot === 'header' ? undefined : 'text');
      const aliases = `${isFeatureSlot(slot) ? 'renderer' : slot}Aliases`;
      if (name) settings[aliases] = { ...settings[aliases], [name]: cell };
      else settings[settingOf(slot)] = cell;
    }
    return withHeaderAliases(settings);
  }

  #readColumn(column: HotColumn, index: number, errors: unknown[]): ColumnSettings {
    const { header, ...settings } = settingsInAttributes(column) as ColumnSettings;
    const title = header ?? column.getAttribute('title') ?? undefined;
    if (title !== undefined) settings.title = title;
    if (column.id) settings.id = column.id;
    for (const template of [...column.children].filter(isSlotted)) {
      const cell = this.#compile(template, `column "${settings.data ?? title ?? index}"`, errors);
      if (cell) settings[settingOf(template.slot)] = cell;
    }
    return { ...settings, ...column.settings };
  }

  #readGroup(group: HotColumnGroup, errors: unknown[]): ColumnGroupSettings {
    const settings: ColumnGroupSettings = settingsInAttributes(group);
    const template = [...group.children].filter(isSlotted).find(({ slot }) => slot === 'header');
    const headerRenderer = template && this.#compile(template, `the group "${settings.header ?? ''}"`, errors);
    return { ...settings, ...(headerRenderer && { headerRenderer }), ...group.settings };
  }

  #compile(template: HTMLTemplateElement, where: string, errors: unknown[]): ColumnSettings[string] {
    if (this.#broken.has(template)) return undefined;
    try {
      const { slot } = template;
      if (isFeatureSlot(slot)) return templateInSlot(template, slot, where);
      return COMPILERS[slot as keyof typeof COMPILERS](template, where);
    } catch (error) {
      this.#broken.add(template);
      return void errors.push(error);
    }
  }

  /** The grid's other children are the content of its cells, which changes at every scroll and is not watched. */
  #watch(): void {
    const observer = this.#observer;
    const watchTemplate = (template: HTMLTemplateElement, owner: HTMLTemplateElement): void => {
      this.#owners.set(template.content, owner);
      observer.observe(template.content, EVERYTHING);
      for (const parent of [template, template.content]) {
        for (const inner of parent.querySelectorAll('template')) watchTemplate(inner, owner);
      }
    };
    observer.observe(this.#grid, { attributes: true, childList: true });
    for (const child of [...this.#grid.children].filter(declares)) {
      observer.observe(child, EVERYTHING);
      for (const one of [child, ...child.querySelectorAll('template')]) if (isSlotted(one)) watchTemplate(one, one);
    }
  }

  #note(records: MutationRecord[]): void {
    const changes = records.filter(({ target, attributeName, addedNodes, removedNodes }) => {
      if (target !== this.#grid) return true;
      return attributeName
        ? !['style', 'class', 'src'].includes(attributeName)
        : [...addedNodes, ...removedNodes].some(declares);
    });
    for (const { target } of changes) {
      const element = (target.nodeType === 1 ? target : target.parentElement) as Element | null;
      const template =
        this.#owners.get(target.getRootNode()) ?? element?.closest<HTMLTemplateElement>('template[slot]');
      if (!template) continue;
      forgetTemplate(template);
      this.#broken.delete(template);
    }
    if (changes.length) this.#onChange();
  }
}

/** `header-renderer="x"` names a header template. The engine knows only functions there. */
function withHeaderAliases({ headerAliases = {}, ...settings }: GridSettings): GridSettings {
  const headers = [settings.columns, settings.nestedHeaders].filter(Array.isArray).flat(2);
  for (const level of [settings, ...headers]) {
    const name: unknown = level?.headerRenderer;
    if (typeof name !== 'string') continue;
    if (!Object.hasOwn(headerAliases, name)) throw badValue('header-renderer', name, 'the name of a header template');
    level.headerRenderer = headerAliases[name];
  }
  return settings;
}
