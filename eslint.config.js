import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders and files of src/ whose code each folder may import. */
const MAY_IMPORT = {
  api: [],
  model: [],
  dom: [],
  text: ['model'],
  view: ['model', 'dom'],
  input: ['model', 'dom'],
  cells: ['model', 'text', 'dom'],
  grid: ['model', 'text', 'dom', 'view', 'input', 'cells'],
  features: ['kit'],
  'cell-types': ['kit'],
  kit: ['model', 'dom', 'text', 'cells', 'grid'],
  element: ['model', 'dom', 'cells', 'grid', 'kit'],
  files: ['kit'],
  sql: ['model'],
  formulas: ['model', 'text'],
  'features/formulas': ['kit', 'formulas'],
  compat: ['model', 'dom', 'cells', 'grid', 'kit', 'features'],
  react: ['kit/basics'],
  angular: [],
};
const DOORS = ['files', 'sql', 'compat', 'react', 'angular', 'entries'];

/** The folders whose types a lower folder may name as well. The others may name those of any folder but a door. */
const MAY_NAME = {
  api: ['model'],
  model: ['api'],
  dom: [],
  text: ['api'],
  view: ['api'],
  input: ['api', 'view'],
  cells: ['api', 'view', 'input'],
  grid: ['api'],
};

function importDirection([folder, allowed]) {
  const barred = [...Object.keys(MAY_IMPORT), 'entries'].filter((other) => ![folder, ...allowed].includes(other));
  const exceptions = allowed.map((path) => `(?!${path}\\.js)`).join('');
  const patterns = barred.map((other) => ({
    regex: `^(\\.\\./)+${exceptions}${other}/`,
    allowTypeImports: MAY_NAME[folder]?.includes(other) ?? !DOORS.includes(other),
    message: `src/${folder} may not import src/${other}: see docs/architecture.md.`,
  }));
  return {
    files: [`src/${folder}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      // It would be built as a bare import, of which an app's bundler warns.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A grid may live in another window than the one that loaded this code.
      'no-restricted-globals': ['error', 'document', 'window'],
    },
  },
  Object.entries(MAY_IMPORT).map(importDirection),
  {
    // The rule above does not see `import()`. Only the element's file reader and the toolbar's export may fetch a door that way.
    files: Object.keys(MAY_IMPORT)
      .filter((folder) => !DOORS.includes(folder))
      .map((folder) => `src/${folder}/**`),
    ignores: ['src/element/files/read.ts', 'src/features/toolbar/export.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `ImportExpression[source.value=/^(\\.\\.\\x2f)+(${DOORS.join('|')})\\x2f/]`,
          message: 'Nothing inside imports a door: see docs/architecture.md.',
        },
      ],
    },
  },
  // Chai's assertions are expressions.
  { files: ['test/**'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
);
