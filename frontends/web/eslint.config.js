import js from '@eslint/js';
import typescript from 'typescript-eslint';

export default typescript.config(
  {
    files: ['**/*.ts'],
    extends: [js.configs.recommended, typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // A test has Node's global names, and in what it hands to the browser, the page's.
  { files: ['**/*.mjs'], extends: [js.configs.recommended], rules: { 'no-undef': 'off' } },
  // Emscripten's linker runs this file, among its own global names.
  { files: ['**/emscripten.js'], extends: [js.configs.recommended], rules: { 'no-undef': 'off' } },
  // The machine's styles and the terminal's keys are control characters.
  { rules: { 'no-control-regex': 'off' } },
);
