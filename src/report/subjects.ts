import type { SingleSubject, SketchSubject } from './single/subject.ts';

/** What a figure shows. `figures/draw.ts` has a drawing for each. */
export type FigureSubject = SingleSubject | SketchSubject;
