// All built-in text: each literal in the source that stands where a `Phrase` is expected.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

/** The first that matches a file's path names its subject. */
const SUBJECTS = [
  ['Menus', /features\/menus/],
  ['Sorting and search', /features\/(sorting|search)/],
  ['Filters', /features\/filters/],
  ['Dates and times', /cell-types\/(date|time)/],
  ['Other cell types', /cell-types/],
  ['Files', /\/files\//],
  ['The grid', /./],
];

function findPhrases() {
  const paths = readdirSync('src', { recursive: true })
    .map((path) => `src/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.ts'));
  const { config } = ts.readConfigFile('tsconfig.json', (path) => readFileSync(path, 'utf8'));
  const program = ts.createProgram(paths, ts.convertCompilerOptionsFromJson(config.compilerOptions, '.').options);
  const checker = program.getTypeChecker();
  const isPhrase = (type) => Boolean(type?.getNonNullableType().getProperty('isPhrase'));
  const found = [];

  function visit(node, subject) {
    const isKey = node.parent?.name === node;
    const isLiteral = ts.isStringLiteralLike(node) && !isKey;
    if (isLiteral && isPhrase(checker.getContextualType(node))) found.push({ subject, english: node.text });
    if (ts.isCallExpression(node) && /\bphrase$/.test(node.expression.getText())) checkFindable(node.arguments[0]);
    node.forEachChild((child) => visit(child, subject));
  }

  function checkFindable(node) {
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].forEach(checkFindable);
    if (ts.isStringLiteralLike(node) || isPhrase(checker.getTypeAtLocation(node))) return;
    throw new Error(`${node.getSourceFile().fileName}: ${node.getText()} must be a literal or have the type Phrase.`);
  }

  for (const path of paths) visit(program.getSourceFile(path), SUBJECTS.find(([, paths]) => paths.test(path))[0]);
  return SUBJECTS.flatMap(([subject]) => {
    const wordings = new Set(found.filter((one) => one.subject === subject).map(({ english }) => english));
    return [...wordings].sort().map((english) => ({ subject, english }));
  });
}

let known;

/** Each English wording with its subject. One that two subjects use is listed under both. */
export const phrases = () => (known ??= findPhrases());
