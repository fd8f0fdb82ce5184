export interface SoilSubject {
  readonly kind: 'soil';
}
