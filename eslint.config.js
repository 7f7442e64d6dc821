import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports run one way. Each folder of src may use only the folders listed for it. */
const MAY_IMPORT = {
  kernel: [],
  syntax: ['kernel'],
  agda: ['kernel', 'syntax'],
  solver: ['kernel'],
  figure: ['kernel'],
  library: ['kernel', 'syntax', 'agda', 'solver'],
  engine: ['kernel', 'syntax', 'agda', 'solver', 'library'],
  stepping: ['kernel', 'syntax', 'agda', 'solver', 'library'],
  teaching: ['kernel', 'syntax', 'agda', 'solver', 'library'],
  worker: ['kernel', 'syntax', 'agda', 'solver', 'figure', 'library', 'stepping'],
  cli: ['kernel', 'syntax', 'agda', 'solver', 'figure', 'library', 'engine', 'stepping'],
  app: ['kernel', 'syntax', 'agda', 'solver', 'figure', 'library', 'stepping', 'teaching', 'worker', 'engine'],
};

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const forbidden = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: `${folder} may import only: ${allowed.join(', ')}.` },
    folder !== 'app' && {
      regex: '^(react|three|zustand|@react-three|@codemirror)',
      message: 'Only app knows the page.',
    },
    folder !== 'cli' && { regex: '^node:', message: 'Only cli knows Node.' },
  ];
  const hosts = [
    ...(folder === 'app' ? [] : ['window', 'document', 'navigator', 'location', 'localStorage']),
    ...(folder === 'cli' ? [] : ['process', 'Buffer']),
  ];
  return {
    files: [`src/${folder}/**`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }],
      'no-restricted-globals': ['error', ...hosts],
    },
  };
});

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  { files: ['src/app/**'], extends: [reactHooks.configs.flat.recommended] },
  layers,
);
