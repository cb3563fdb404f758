// Constructed style sheets need no `unsafe-inline`, and one serves every grid in a document.

const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** Makes `css` apply in the document or shadow root that `node` is in. */
export function adoptStyles(node: Node, css: string): CSSStyleSheet | undefined {
  const root = node.getRootNode() as Document | ShadowRoot;
  const owner = root.ownerDocument ?? (root as Document);
  if (!root.adoptedStyleSheets || !owner.defaultView) return undefined;

  const sheets = sheetsByDocument.get(owner) ?? new Map<string, CSSStyleSheet>();
  sheetsByDocument.set(owner, sheets);
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new owner.defaultView.CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return sheet;
}
