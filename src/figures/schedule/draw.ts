import type { ScheduleSubject } from '../../report/schedule/subject.ts';
import type { Drawing } from '../drawing.ts';
import { Pen } from '../pen.ts';

export function drawSchedule(subject: ScheduleSubject): Drawing {
  return new Pen(1).drawing(subject.kind);
}
