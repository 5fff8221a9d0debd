import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig({ ignores: ['dist', 'target'] }, js.configs.recommended, typescript.configs.strict, {
  files: ['src/**', 'viewer/*.{js,ts}', 'build.ts'],
  extends: [typescript.configs.recommendedTypeChecked],
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    // The type checker knows the globals.
    'no-undef': 'off',
    'no-restricted-properties': [
      'error',
      ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
        property,
        message: 'Data is text, never markup.',
      })),
    ],
  },
});
