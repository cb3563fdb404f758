import { defineCustomElement, h } from 'vue/dist/vue.esm-browser.js';

const HEAVIEST_GRAMS = 6500;

/** A cell renderer. Without a shadow root, it takes the page's styles. */
export const MassBar = defineCustomElement({
  shadowRoot: false,
  props: ['value'],
  render() {
    const { value: grams } = this;
    if (typeof grams !== 'number') return String(grams ?? '');
    const style = { '--share': `${(100 * grams) / HEAVIEST_GRAMS}%`, '--label-width': '4.5em' };
    return h('span', { class: 'bar', style }, h('span', `${grams.toLocaleString('en-US')} g`));
  },
});
