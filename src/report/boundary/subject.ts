export interface BoundarySubject {
  readonly kind: 'boundary';
}
