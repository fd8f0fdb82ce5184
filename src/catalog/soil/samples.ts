import type { Language } from '../../i18n/language.ts';
import type { BoringFile } from '../../input/soil/layers.ts';

/** Made up for the chapters and the tools: sand that grows denser with depth, under a fill. */
export const SAMPLE_BORING: BoringFile = {
  layers: [
    { bottom: 100, type: 'fill', nspt: 4 },
    { bottom: 200, type: 'clayey-sand', nspt: 9 },
    { bottom: 300, type: 'clayey-sand', nspt: 11 },
    { bottom: 400, type: 'silty-sand', nspt: 13 },
    { bottom: 500, type: 'silty-sand', nspt: 15 },
    { bottom: 600, type: 'silty-sand', nspt: 17 },
    { bottom: 700, type: 'sand', nspt: 21 },
    { bottom: 800, type: 'sand', nspt: 26 },
    { bottom: 900, type: 'sand', nspt: 34 },
    { bottom: 1000, type: 'gravelly-sand', nspt: '30/15' },
  ],
  waterTable: 750,
};
export const SAMPLE_DEPTH = 150;
export const SAMPLE_FOOTING = { footing: { a: 220, b: 190 }, axial: 950 } as const;

/** Made up too: name, section, X, Y and load of a six-storey building. */
export const SAMPLE_FRAME = { storeys: 6, beamWidth: 20, beamHeight: 70 } as const;
export const SAMPLE_COLUMNS = [
  ['P1', 25, 25, 0, 950, 390],
  ['P2', 40, 25, 500, 950, 830],
  ['P3', 40, 25, 1100, 950, 790],
  ['P4', 25, 25, 1550, 950, 350],
  ['P5', 25, 40, 0, 450, 760],
  ['P6', 40, 40, 500, 450, 1720],
  ['P7', 40, 40, 1100, 450, 1610],
  ['P8', 25, 40, 1550, 450, 690],
  ['P9', 25, 25, 0, 0, 360],
  ['P10', 40, 25, 500, 0, 760],
  ['P11', 40, 25, 1100, 0, 720],
  ['P12', 25, 25, 1550, 0, 320],
] as const;

/** The building as a load table to paste. */
export function sampleLoadTable(language: Language): string {
  const header = language === 'pt' ? 'Nome; Seção (cm)' : 'Name; Section (cm)';
  const rows = SAMPLE_COLUMNS.map(([name, a, b, ...rest]) => [name, `${a}x${b}`, ...rest].join('; '));
  return [`${header}; X (cm); Y (cm); N (kN)`, ...rows].join('\n');
}
