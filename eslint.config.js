import { resolve } from 'node:path';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports run one way: each layer names the ones above it, which it may not import. */
const CORE = [
  'support',
  'io',
  'numerics',
  'language',
  'document',
  'problems',
  'discretisation',
  'methods',
  'solve',
  'studies',
  'presentation',
];
const ABOVE_CORE = ['gallery', 'workers', 'cli', 'ui'];
const above = (layer) => [...CORE.slice(CORE.indexOf(layer) + 1), ...ABOVE_CORE];
const LAYERS = {
  'src/core': ABOVE_CORE,
  ...Object.fromEntries(CORE.map((layer) => [`src/core/${layer}`, above(layer)])),
  // These two use each other, and describe their results in the terms of methods/descriptor.
  'src/core/discretisation': above('methods'),
  'src/core/diagnostics': above('methods'),
  'src/gallery': ['workers', 'cli', 'ui'],
  workers: ['cli', 'ui'],
};

/** A family may import the descriptor's types and the floors below, but no other family and not the catalogue. */
const FAMILY = /src\/core\/methods\/(auto|(?:fredholm|volterra|ill-posed|plane|applications)\/[^/]+)(?:\/|$)/;
const boundaries = {
  create(context) {
    const pathOf = (...parts) => resolve(...parts).replaceAll('\\', '/');
    const own = pathOf(context.filename);
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const target = pathOf(own, '..', source.value);
      if (!target.includes('src/core/methods/') || target.includes('/methods/descriptor/')) return;
      if (!FAMILY.test(own) || FAMILY.exec(own)[1] !== FAMILY.exec(target)?.[1])
        context.report({
          node: source,
          message: 'No family imports another: move what both need to discretisation/.',
        });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

const upwards = (layers) => ({
  regex: `^\\..*/(${layers.join('|')})/`,
  message: 'Imports run one way: see docs/architecture.md.',
});
const noNode = { regex: '^node:', message: 'Only the command may use Node.' };
const noPage = { regex: '^(react|zustand|plotly|katex)', message: 'Only the page may use this.' };
const solvers = {
  regex:
    '/(solve/|studies/(?!convergence-points$|published-table$)|gallery/recipes$|workers/(?!client$)|methods/(index|registry)$|core/index$)',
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
  {
    files: ['test/bench/suites/{browser,compression,presets}.mjs'],
    languageOptions: { globals: globals.browser },
  },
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
  {
    files: ['src/core/methods/*/**', 'src/core/{discretisation,diagnostics}/**'],
    plugins: { layout: { rules: { boundaries } } },
    rules: { 'layout/boundaries': 'error' },
  },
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
        {
          selector:
            'CallExpression[callee.object.name=/^use(Document|View)$/][callee.property.name="setState"]',
          message: 'The store changes through dispatch and a command.',
        },
      ],
    },
  },
);
