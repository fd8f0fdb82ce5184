import type { FigureSubject } from '../report/subjects.ts';
import type { Drawing } from './drawing.ts';
import { drawSingle } from './single/single.ts';
import { drawSketch } from './single/sketch.ts';

export function draw(subject: FigureSubject): Drawing {
  switch (subject.kind) {
    case 'single':
      return drawSingle(subject);
    case 'sketch':
      return drawSketch(subject);
  }
}
