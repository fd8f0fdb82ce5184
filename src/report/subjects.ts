import type { BoundarySubject } from './boundary/subject.ts';
import type { LessonSubject } from './lesson/subject.ts';
import type { ScheduleSubject } from './schedule/subject.ts';
import type { SingleSubject, SketchSubject } from './single/subject.ts';
import type { SoilSubject } from './soil/subject.ts';

/** What the report of one footing can show. `figures/footing.ts` draws these, and the calculator loads no more. */
export type FootingSubject = SingleSubject | SketchSubject | BoundarySubject;

/** What a figure shows. `figures/draw.ts` has a drawing for each. */
export type FigureSubject = FootingSubject | SoilSubject | ScheduleSubject | LessonSubject;
