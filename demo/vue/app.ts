import 'hot-grid';
import type { HotGrid } from 'hot-grid';
// This build has the template compiler, which an app of single-file components does without.
import { computed, createApp, ref, useTemplateRef, watch } from 'vue/dist/vue.esm-browser.js';
import penguinsUrl from '../../node_modules/vega-datasets/data/penguins.json?url';
import { downloadRecords } from '../shell/download.js';
import template from './app.html?raw';
import { MassBar } from './mass-bar.js';

const MASS = 'Body Mass (g)';
// Under `v-pre` Vue would set `@click` as an attribute, which Safari refuses.
const RELEASE = `<button class="control in-cell" @click="emit('release')">Release</button>`;

interface Penguin {
  Species: string;
  Island: string;
  [MASS]: number | null;
}

const loaded = await downloadRecords<Penguin>(penguinsUrl);

const app = createApp({
  template,
  setup() {
    const grid = useTemplateRef<HotGrid>('grid');
    const penguins = ref(loaded);
    // Vue tells an element of a new array, but not of changes inside one.
    watch(penguins, () => grid.value?.hot.render(), { deep: true });

    const meanMass = computed(() => {
      const masses = penguins.value.map((penguin) => penguin[MASS]).filter((mass) => typeof mass === 'number');
      return Math.round(masses.reduce((sum, mass) => sum + mass, 0) / (masses.length || 1)).toLocaleString('en-US');
    });

    function add(): void {
      penguins.value.unshift({ Species: 'Gentoo', Island: 'Biscoe', [MASS]: 5000 });
    }

    function feed(): void {
      for (const penguin of penguins.value) if (typeof penguin[MASS] === 'number') penguin[MASS] += 100;
    }

    function release({ detail }: CustomEvent<{ record: Penguin }>): void {
      penguins.value = penguins.value.filter((penguin) => penguin !== detail.record);
    }

    return {
      penguins,
      meanMass,
      add,
      feed,
      release,
      MASS,
      RELEASE,
      MassBar,
      species: ['Adelie', 'Chinstrap', 'Gentoo'],
    };
  },
});
app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('hot-');
app.mount('#app');
