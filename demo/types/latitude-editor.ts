import { editorFactory } from 'hot-grid';
import { html, render } from 'lit';

/** A slider from pole to pole, in a popup. */
export const LatitudeEditor = editorFactory({
  position: 'portal',
  render(editor) {
    const degrees = Number(editor.value) || 0;
    const slide = ({ target }: Event): void => editor.setValue((target as HTMLInputElement).valueAsNumber);
    render(
      html`<div class="latitude">
        <output>${Math.abs(degrees).toFixed(1)}° ${degrees < 0 ? 'south' : 'north'}</output>
        <input
          type="range"
          aria-label="Latitude"
          min="-90"
          max="90"
          step="0.1"
          .value=${String(degrees)}
          @input=${slide}
        />
        Arrows move it. Enter saves.
      </div>`,
      editor.container,
    );
  },
});
