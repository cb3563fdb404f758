// Steps that several files of scenarios share.

export const scrolling = (deltaX, deltaY) => ({
  steps: 25,
  async step(page) {
    await page.mouse.wheel({ deltaX, deltaY });
    await page.evaluate('bench.changed()');
  },
});
