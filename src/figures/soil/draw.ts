import type { SoilSubject } from '../../report/soil/subject.ts';
import type { Drawing } from '../drawing.ts';
import { Pen } from '../pen.ts';

export function drawSoil(subject: SoilSubject): Drawing {
  return new Pen(1).drawing(subject.kind);
}
