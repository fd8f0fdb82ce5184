export interface ScheduleSubject {
  readonly kind: 'schedule';
}
