import type { Edition } from '../../input/edition.ts';
import type { Entry } from '../entry.ts';

export const soilEntries: (edition: Edition) => Entry[] = () => [];
