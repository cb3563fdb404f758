import { Commands } from '../../features/menus/commands.js';
import type { MenuPlugin } from '../../features/menus/menu-plugin.js';
import type { Grid } from '../../kit/index.js';

/** Handsontable code reads a command's result on the next line, so no command waits for the code that draws a menu. */
export function runCommandsAtOnce(hot: Grid): void {
  const plugins: (MenuPlugin | undefined)[] = [hot.getPlugin('contextMenu'), hot.getPlugin('dropdownMenu')];
  for (const plugin of plugins) {
    if (!plugin) continue;
    plugin.executeCommand = async (key) => {
      try {
        new Commands(plugin['subject']()).execute(key);
      } catch (error) {
        hot.kit.report(error);
      }
    };
  }
}
