import type { FigureSubject } from '../report/subjects.ts';
import type { Drawing } from './drawing.ts';
import { drawFooting } from './footing.ts';
import { drawLesson } from './lesson/draw.ts';
import { drawSchedule } from './schedule/draw.ts';
import { drawSoil } from './soil/draw.ts';

export function draw(subject: FigureSubject): Drawing {
  if (subject.kind === 'lesson') return drawLesson(subject);
  if (subject.kind === 'soil') return drawSoil(subject);
  return subject.kind === 'schedule' ? drawSchedule(subject) : drawFooting(subject);
}
