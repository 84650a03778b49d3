// Covers the whole repository: `npm run --prefix tests lint` starts ESLint at its top.
import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const web = fileURLToPath(new URL('../client/web', import.meta.url));

export default typescript.config(
  { ignores: ['build/', 'build-*/', '**/node_modules/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  // Tests hand functions to Chromium to run in a page.
  { files: ['tests/**/*.mjs'], languageOptions: { globals: globals.browser } },
  {
    // These tests share a process, whose viewers would all stand still while one waits for a program.
    files: ['tests/e2e/{cluster,formats,lib,net,rooms,sdl,web}/**/*.mjs'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          name: 'node:child_process',
          importNames: ['spawnSync', 'execSync', 'execFileSync'],
          message: 'Use finish or succeed from lib/programs.mjs.',
        },
      ],
    },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: true, tsconfigRootDir: web } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Names and chat come from strangers, so nothing may ever be parsed as markup.
      'no-restricted-properties': [
        'error',
        { property: 'innerHTML' },
        { property: 'outerHTML' },
        { property: 'insertAdjacentHTML' },
      ],
    },
  },
);
