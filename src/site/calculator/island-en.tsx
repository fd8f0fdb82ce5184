// An entry for each language: see own-bundle.ts.
export { Calculator as default } from './calculator.tsx';
