import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports run one way: each layer names the ones above it, which it may not import. */
const ABOVE_CORE = ['gallery', 'workers', 'cli', 'ui'];
const LAYERS = {
  'src/core': ABOVE_CORE,
  'src/core/numerics': ['language', 'problems', 'methods', 'studies', ...ABOVE_CORE],
  'src/core/files': ['language', 'problems', 'methods', 'studies', ...ABOVE_CORE],
  'src/core/language': ['problems', 'methods', 'studies', ...ABOVE_CORE],
  'src/core/problems': ['methods', 'studies', ...ABOVE_CORE],
  'src/core/methods': ['studies', ...ABOVE_CORE],
  'src/gallery': ['workers', 'cli', 'ui'],
  workers: ['cli', 'ui'],
};

const upwards = (layers) => ({
  regex: `^\\..*/(${layers.join('|')})/`,
  message: 'Imports run one way: see docs/architecture.md.',
});
const noNode = { regex: '^node:', message: 'Only the command may use Node.' };
const noPage = { regex: '^(react|zustand|plotly|katex)', message: 'Only the page may use this.' };
const solvers = {
  regex:
    '/(studies/(?!points$|published$|table-figure$)|gallery/recipes$|workers/(?!client$)|problems/problem$|core/index$)',
  allowTypeImports: true,
  message: 'The page reaches a solver only through workers/client.',
};
const restrict = (folder, patterns) => ({
  files: [`${folder}/**`],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'test-results', '**/*.json', '**/*.css'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/bench/suites/browser.mjs'], languageOptions: { globals: globals.browser } },
  { files: ['scripts/service-worker.js'], languageOptions: { globals: globals.serviceworker } },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{src,workers}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
  },
  ...Object.entries(LAYERS).map(([folder, above]) => restrict(folder, [upwards(above), noNode, noPage])),
  restrict('src/cli', [upwards(['workers', 'ui']), noPage]),
  restrict('src/ui', [upwards(['cli']), noNode, solvers]),
  {
    files: ['src/{core,gallery}/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'self', 'process', 'Buffer'],
    },
  },
  {
    files: ['src/ui/**'],
    extends: [reactHooks.configs.flat.recommended],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'CallExpression[callee.property.name="solve"]', message: solvers.message },
      ],
    },
  },
);
