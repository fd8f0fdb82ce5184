import type { SingleFile } from '../../input/single.ts';

const centred = {
  column: { a: 40, b: 20 },
  loads: [{ name: 'G+Q', axial: 800 }],
  soil: { allowableStress: 250 },
  criteria: { method: 'ceb70' },
} satisfies SingleFile;

/** The problems that the chapters and the handouts work through. */
export const CASES = {
  centred,
  struts: { ...centred, criteria: { method: 'struts' } },
  'one-moment': { ...centred, loads: [{ name: 'G+Q', axial: 800, momentA: 60 }] },
  'two-moments': { ...centred, loads: [{ name: 'G+Q', axial: 800, momentA: 60, momentB: 30 }] },
  lifted: { ...centred, loads: [{ name: 'G+V', axial: 300, momentA: 90, momentB: 60, shearA: 20 }] },
  flexible: {
    column: { a: 30, b: 30 },
    loads: [{ name: 'G+Q', axial: 500 }],
    soil: { allowableStress: 100 },
    criteria: { method: 'ceb70', flexible: true, shape: 'prism', selfWeight: 'computed' },
  },
  uplift: {
    column: { a: 30, b: 30 },
    loads: [
      { name: 'G+Q', axial: 150 },
      { name: 'G+V', axial: -60 },
    ],
    soil: { allowableStress: 200, depth: 150 },
    criteria: { method: 'ceb70', selfWeight: 'computed' },
  },
  offset: {
    column: { a: 40, b: 25, offsetA: -20 },
    loads: [{ name: 'G+Q', axial: 600, momentA: 120 }],
    soil: { allowableStress: 200 },
    criteria: { method: 'ceb70' },
  },
  block: {
    kind: 'block',
    column: { a: 30, b: 30 },
    loads: [{ name: 'G+Q', axial: 400 }],
    soil: { allowableStress: 400 },
  },
  strip: {
    kind: 'strip',
    column: { a: 20, barDiameter: 8 },
    loads: [{ name: 'G+Q', axial: 180 }],
    soil: { allowableStress: 150 },
  },
  prism: {
    column: { a: 25, b: 20 },
    loads: [{ name: 'G+Q', axial: 250 }],
    soil: { allowableStress: 200 },
    criteria: { shape: 'prism' },
  },
  actions: {
    column: { a: 50, b: 20 },
    actions: {
      permanent: { axial: 500, momentA: 10 },
      live: { axial: 200 },
      wind: [{ name: 'V', axial: 60, momentA: 90, shearA: 30, reversible: true }],
      occupancy: 'office',
    },
    soil: { allowableStress: 250, depth: 150 },
    criteria: { method: 'ceb70' },
  },
} satisfies Record<string, SingleFile>;
