import { expect } from '@open-wc/testing';
import { draft, sheet } from '../support/editing.js';
import { addToPage, until } from '../support/grid.js';
import { click, type } from '../support/input.js';
import { inFrame } from '../support/places.js';

async function editInFrame(settings) {
  const hot = sheet({ height: 60, ...settings }, await inFrame());
  hot.rootWindow.frameElement.height = 120;
  await click(hot.getCell(0, 0));
  await type('a');
  return hot;
}

describe('an open editor in an iframe, when the page around it is clicked', () => {
  it('saves on plain text', async () => {
    const hot = await editInFrame();
    await click(addToPage('<p>Text</p>'));
    await until(() => draft(hot) === undefined);
    expect(hot.getDataAtCell(0, 0)).to.equal('a');
  });

  it('has saved for a toolbar button that leaves focus where it is', async () => {
    const hot = await editInFrame();
    let seen;
    const button = addToPage('<button>Save</button>');
    button.onmousedown = (event) => event.preventDefault();
    button.onclick = () => (seen = hot.getDataAtCell(0, 0));
    await click(button);
    expect([seen, hot.getSelected()]).to.eql(['a', [[0, 0, 0, 0]]]);
  });

  it('keeps a value that is refused', async () => {
    const hot = await editInFrame({ validator: /\d/, allowInvalid: false });
    await click(addToPage('<p>Text</p>'));
    expect([draft(hot), hot.getDataAtCell(0, 0)]).to.eql(['a', 'A1']);
  });
});
