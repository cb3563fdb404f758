// A page that uses every built-in feature, with markup wherever text can go.

/** It asks for a URL under /leak if it is parsed, and counts if it is run. It has no quotes, commas or tabs. */
export const MARKUP =
  '<img src=/leak/img onerror=ran++><svg onload=ran++><script>ran++</script><link rel=stylesheet href=/leak/css>';

/** For the places that take HTML on purpose, where a picture is allowed and a script is not. */
const HTML =
  '<b onclick=ran++>bold</b><img src=/picture onerror=ran++><script>ran++</script><iframe src=/leak/frame></iframe>';

export const TYPES = [
  ...['text', 'numeric', 'date', 'time', 'checkbox', 'password'],
  ...['select', 'autocomplete', 'dropdown', 'multiselect', 'handsontable'],
];

export const FILES = {
  '/': `<!doctype html><link rel="icon" href="/picture"><script type="module" src="/page.js"></script>
    <hot-grid id="types"></hot-grid>
    <hot-grid id="file" src="/table.csv" height="80"></hot-grid>
    <hot-grid id="html" height="80" html-headers></hot-grid>
    <hot-grid id="templates" height="80">
      <hot-column data="text">
        <template slot="header"><i>{{ value }}</i></template>
        <template slot="renderer"><a title="{{ value }}" href="{{ record.link }}">{{ value }}</a></template>
        <template slot="editor" position="portal"><input><p>{{ originalValue }}</p></template>
      </hot-column>
    </hot-grid>`,
  '/table.csv': `${MARKUP},b\n${MARKUP},1\n`,
  '/broken.json': `[{"a": ${MARKUP}`,
  '/page.js': `
    import '/index.js';
    const [markup, html, names] = ${JSON.stringify([MARKUP, HTML, TYPES])};
    const grid = (id) => document.getElementById(id);
    Object.assign(window, { ran: 0, violations: [] });
    addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective + ' ' + event.sample));

    const options = [markup, 'plain'];
    const menu = { key: 'own', name: markup, submenu: { items: [{ key: 'own:inner', name: () => markup }] } };
    grid('types').settings = {
      data: [0, 1, 2].map(() => [...names, 'checked'].map(() => markup)),
      columns: [
        ...names.map((type) => ({ type, source: options, selectOptions: options, label: { value: markup } })),
        { validator: (value) => markup, allowInvalid: false },
      ].map((column) => ({ ...column, title: markup, placeholder: markup, handsontable: { data: [options] } })),
      // Every phrase has markup before it.
      phrases: new Proxy({}, { get: (_, english) => (typeof english === 'string' ? markup + english : undefined) }),
      rowHeaders: () => markup,
      contextMenu: [menu, 'copy', 'alignment'],
      ...{ height: 200, colWidths: 70, ariaLabel: markup, autoRowSize: true, search: true, filters: true },
      ...{ dropdownMenu: true, multiColumnSorting: true, hiddenColumns: true, fixedColumnsStart: 1 },
      ...{ manualColumnMove: true, manualRowMove: true, manualColumnResize: true, manualRowResize: true },
    };
    // A policy reports a handler as soon as a sanitiser reads it, which is then the data's violation.
    const rich = location.hash === '#strict' ? '<b>bold</b>' : html;
    grid('html').settings = { data: [[rich]], columns: [{ renderer: 'html', title: rich }] };
    grid('templates').data = [{ text: markup, link: 'javascript:ran++' }];
    grid('file').addEventListener('hot-error', (event) => event.preventDefault());`,
};
