import { expect } from '@open-wc/testing';
import '../../demo/shell/source-files.js';
import recipes from '../../demo/recipes/gallery/recipes.json';
import { addToPage } from '../support/grid.js';
import { click } from '../support/input.js';
import { withText } from '../support/recipes.js';

const read = async (name) => ({ name, text: await (await fetch(`/demo/recipes/${name}`)).text() });

describe("A recipe's source in the gallery", () => {
  async function show(...names) {
    const files = await Promise.all(names.map(read));
    const view = Object.assign(addToPage('<source-files></source-files>'), { files });
    await view.updateComplete;
    return view;
  }

  it('is coloured, with not a character changed', async () => {
    for (const { name } of recipes) {
      const view = await show(`${name}.ts`);
      expect(view.querySelector('code').textContent).to.equal(view.files[0].text);
      expect(view.querySelector('.code-keyword').textContent).to.equal('import');
    }
  });

  it('gives way to the stylesheet on a click', async () => {
    const view = await show('stars.ts', 'stars.css');
    await click(withText(view.querySelectorAll('button'), 'stars.css'));
    expect(view.querySelector('code').textContent).to.equal(view.files[1].text);
  });
});
