// Constructed style sheets need no `unsafe-inline`, and one serves every grid in a document.

type Root = Document | ShadowRoot;

const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();
/** What each root is meant to have. A page that assigns its own list takes these out. */
const adopted = new WeakMap<Root, Set<CSSStyleSheet>>();

const documentOf = (root: Root): Document => root.ownerDocument ?? (root as Document);

/** Makes `css` apply in the document or shadow root that `node` is in. */
export function adoptStyles(node: Node, css: string): CSSStyleSheet | undefined {
  const root = node.getRootNode() as Root;
  const owner = documentOf(root);
  if (!root.adoptedStyleSheets || !owner.defaultView) return undefined;

  const sheets = sheetsByDocument.get(owner) ?? new Map<string, CSSStyleSheet>();
  sheetsByDocument.set(owner, sheets);
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new owner.defaultView.CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  restoreStyles(root);
  adopted.set(root, (adopted.get(root) ?? new Set<CSSStyleSheet>()).add(sheet));
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return sheet;
}

export function dropStyles(root: Root, sheets: CSSStyleSheet[]): void {
  if (!sheets.length) return;
  for (const sheet of sheets) adopted.get(root)?.delete(sheet);
  root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => !sheets.includes(sheet));
}

/** Puts back the sheets that have been taken from the root that `node` is in. Returns whether there were any. */
export function restoreStyles(node: Node): boolean {
  const root = node.getRootNode() as Root;
  const ours = adopted.get(root);
  if (!ours) return false;
  const present = [...root.adoptedStyleSheets];
  if ([...ours].every((sheet) => present.includes(sheet))) return false;
  // A shadow root may have moved to another document, where the sheets of the old one are of no use.
  const usable = new Set(sheetsByDocument.get(documentOf(root))?.values());
  for (const sheet of ours) if (!usable.has(sheet)) ours.delete(sheet);
  // The page's own come last, and so win.
  root.adoptedStyleSheets = [...ours, ...present.filter((sheet) => !ours.has(sheet))];
  return ours.size > 0;
}
