import type { BoundarySubject } from '../../report/boundary/subject.ts';
import type { Drawing } from '../drawing.ts';
import { Pen } from '../pen.ts';

export function drawBoundary(subject: BoundarySubject): Drawing {
  return new Pen(1).drawing(subject.kind);
}
