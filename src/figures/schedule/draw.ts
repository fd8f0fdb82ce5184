import type { ScheduleSubject } from '../../report/schedule/subject.ts';
import type { Drawing } from '../drawing.ts';
import { drawFoundationPlan } from './plan.ts';
import { drawWalk } from './walk.ts';

export function drawSchedule(subject: ScheduleSubject): Drawing {
  return subject.view === 'plan' ? drawFoundationPlan(subject) : drawWalk(subject);
}
