// An entry for each language: see own-bundle.ts.
import { mount } from './mount.tsx';

mount('pt');
