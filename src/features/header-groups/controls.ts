// How people collapse and expand a group: by the button in its header, by keys, and by the menus.
import { createElement, type Grid, type Hooks, type Phrase, type Shortcut } from '../../kit/index.js';
import buttonStyles from '../header-button.css?inline';
import type { MenuItem } from '../menus/types.js';
import styles from './controls.css?inline';

interface Position {
  row: number;
  col: number;
}

interface Collapsing {
  hot: Grid;
  isCollapsed(header: Position): boolean | undefined;
  collapseSection(header: Position): void;
  expandSection(header: Position): void;
}

/** What these add goes when the plugin is turned off. */
interface Wiring {
  addHook<Name extends keyof Hooks>(name: Name, listener: Hooks[Name]): void;
  addShortcuts(shortcuts: readonly Shortcut[]): void;
}

const textAt = ({ kit }: Grid, { row, col }: Position): string => kit.spans.headerLevels?.groupAt(row, col)?.text ?? '';

function commandName(plugin: Collapsing, header: Position): string {
  const english: Phrase = plugin.isCollapsed(header) ? 'Expand {group}' : 'Collapse {group}';
  return plugin.hot.kit.phrase(english, { group: textAt(plugin.hot, header) });
}

function toggle(plugin: Collapsing, header: Position): void {
  const { hot } = plugin;
  const { kit } = hot;
  const span = kit.spans.at(header.row, header.col);
  if (!span || !kit.finishEditing()) return;
  const active = hot.getSelectedRangeLast()?.highlight;
  hot.batch(() => {
    if (plugin.isCollapsed(header)) return plugin.expandSection(header);
    // The active cell stays in the group, so that the same key expands it again.
    const first = kit.cols.nearestShown(span.col, 1);
    if (active?.isCell() && active.col > first && active.col <= span.lastCol) hot.selectCell(active.row, first);
    plugin.collapseSection(header);
  });
  const english: Phrase = plugin.isCollapsed(header) ? '{group} collapsed' : '{group} expanded';
  kit.announce(kit.phrase(english, { group: textAt(hot, header) }));
}

/** The headers of the groups around a column that can collapse, innermost first, but none within a collapsed one. */
function groupsAround(plugin: Collapsing, col: number | undefined): Position[] {
  const headers: Position[] = [];
  for (let row = -1 - (plugin.hot.kit.spans.headerLevels?.count ?? 0); row < -1 && col !== undefined; row++) {
    const isCollapsed = plugin.isCollapsed({ row, col });
    if (isCollapsed !== undefined) headers.unshift({ row, col });
    if (isCollapsed) break;
  }
  return headers;
}

function addButton(plugin: Collapsing, header: Position, th: HTMLElement): void {
  const isAvailable = groupsAround(plugin, header.col).some(({ row }) => row === header.row);
  if (!isAvailable) return;
  const button = Object.assign(createElement(th, 'button', 'ht-group-toggle'), { type: 'button', tabIndex: -1 });
  th.ariaExpanded = button.ariaExpanded = String(!plugin.isCollapsed(header));
  // Else the button's name would be read out with every cell under it.
  th.ariaLabel = textAt(plugin.hot, header) || null;
  button.ariaLabel = commandName(plugin, header);
  button.part.add('column-group-toggle');
  // The press is the button's alone: it must not select or move the columns.
  button.addEventListener('mousedown', (event) => {
    event.preventDefault();
    event.stopPropagation();
  });
  button.addEventListener('click', () => toggle(plugin, header));
  th.firstElementChild?.append(button);
}

export function addControls(plugin: Collapsing, { addHook, addShortcuts }: Wiring): void {
  const { hot } = plugin;
  const active = (): Position => hot.getSelectedRangeLast()?.highlight ?? { row: 0, col: -1 };
  hot.kit.addStyles(buttonStyles);
  hot.kit.addStyles(styles);
  addHook('afterGetColGroupHeader', (row, col, th) => addButton(plugin, { row, col }, th));

  addShortcuts([
    {
      keys: [['Enter'], ['Space']],
      runOnlyIf: () => plugin.isCollapsed(active()) !== undefined,
      callback() {
        toggle(plugin, active());
        return false;
      },
    },
    {
      keys: [['Control/Meta', 'g']],
      runOnlyIf: () => groupsAround(plugin, active().col).length > 0,
      callback: () => toggle(plugin, groupsAround(plugin, active().col)[0]),
    },
  ]);

  const addItems = ({ items }: { items: MenuItem[] }): void => {
    const commands = groupsAround(plugin, active().col).map((header) => ({
      key: `toggle_group_${-header.row - 1}`,
      name: commandName(plugin, header),
      callback: () => toggle(plugin, header),
    }));
    if (commands.length) items.push({ name: '---------' }, ...commands);
  };
  addHook('afterContextMenuDefaultOptions', addItems);
  addHook('afterDropdownMenuDefaultOptions', addItems);
}
