import type { FootingSubject } from '../report/subjects.ts';
import { drawBoundary } from './boundary/draw.ts';
import type { Drawing } from './drawing.ts';
import { drawSingle } from './single/single.ts';
import { drawSketch } from './single/sketch.ts';

export function drawFooting(subject: FootingSubject): Drawing {
  switch (subject.kind) {
    case 'single':
      return drawSingle(subject);
    case 'sketch':
      return drawSketch(subject);
    case 'boundary':
      return drawBoundary(subject);
  }
}
