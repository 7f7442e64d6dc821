import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const PAGE_GLOBALS = ['window', 'document', 'navigator', 'location', 'localStorage'];
const NODE_GLOBALS = ['process', 'Buffer'];

const withoutGlobals = (files, names) => ({
  files: [files],
  ignores: ['**/*.test.ts'],
  rules: { 'no-restricted-globals': ['error', ...names] },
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
    // A new kind of head, event or step must be given a case in each switch: a `default` does not count as one.
    rules: {
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { allowDefaultCaseForExhaustiveSwitch: false }],
      'no-restricted-syntax': [
        'error',
        {
          selector: "BinaryExpression[operator=/^[!=]==$/] > Literal[value='filler']",
          message: 'This would take a new kind of head for a leaf. Use a switch, isLeaf or isFiller.',
        },
      ],
    },
  },
  { files: ['src/app/**'], extends: [reactHooks.configs.flat.recommended] },
  withoutGlobals('src/**', [...PAGE_GLOBALS, ...NODE_GLOBALS]),
  withoutGlobals('src/app/**', NODE_GLOBALS),
  withoutGlobals('src/cli/**', PAGE_GLOBALS),
);
