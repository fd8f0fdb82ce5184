/** Something that the engineer should know and that fails nothing. `value` and `limit` go into its message. */
export interface Note<Id extends string = string> {
  readonly id: Id;
  readonly value?: number;
  readonly limit?: number;
}

export type SingleNoteId =
  | 'small-column'
  | 'overloaded-column'
  | 'column-in-tension'
  | 'weight-over-allowance'
  | 'above-ground'
  | 'short-overhang'
  | 'long-overhang'
  | 'steep-top'
  | 'low-edge'
  | 'generous-depth'
  | 'flexible'
  | 'top-steel';
