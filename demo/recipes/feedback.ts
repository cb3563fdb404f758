import { editorFactory, type GridSettings } from 'hot-grid';
import { html, render } from 'lit';
import './feedback.css';

const FeedbackEditor = editorFactory({
  // Runs after every `setValue`. `choices` is a setting of our own, which each column gives.
  render(editor) {
    const button = (choice: string) => html`
      <button
        type="button"
        aria-pressed=${choice === editor.value}
        @click=${() => editor.pick(editor, choice)}
      >
        ${choice}
      </button>
    `;
    const buttons = editor.cellProperties.choices.map(button);
    render(html`<div class="feedback">${buttons}</div>`, editor.container);
  },
  onFocus({ container }) {
    (container.querySelector<HTMLElement>('[aria-pressed=true]') ?? container).focus();
  },
  shortcuts: [
    { keys: [['ArrowRight'], ['Tab']], callback: (editor) => editor.cycle(editor, 1) },
    {
      keys: [['ArrowLeft'], ['Shift', 'Tab']],
      callback: (editor) => editor.cycle(editor, -1),
    },
  ],

  cycle(editor, step: number) {
    const { choices } = editor.cellProperties;
    const index = choices.indexOf(editor.value);
    editor.setValue(
      choices.at(index < 0 ? Math.min(step, 0) : (index + step) % choices.length),
    );
    editor.focus();
    // Keeps the key from the grid, where Tab would save.
    return false;
  },
  pick(editor, choice: string) {
    editor.setValue(choice);
    editor.finishEditing();
  },
});

const feedback = {
  editor: FeedbackEditor,
  className: 'htCenter',
  headerClassName: 'htCenter',
  width: 140,
};

export const settings: GridSettings = {
  colHeaders: true,
  data: [
    { feature: 'Dark mode', vote: '👍', mood: '🤩' },
    { feature: 'Offline sync', vote: '👍', mood: '🙂' },
    { feature: 'Weekly digest', vote: '🤷', mood: '🥱' },
    { feature: 'Sound effects', vote: '👎', mood: '🤬' },
    { feature: 'Bulk export', vote: null, mood: null },
  ],
  columns: [
    { data: 'feature', title: 'Feature', width: 140 },
    { data: 'vote', title: 'Vote', ...feedback, choices: ['👍', '👎', '🤷'] },
    { data: 'mood', title: 'Mood', ...feedback, choices: ['🤩', '🙂', '🥱', '🤬'] },
  ],
};
