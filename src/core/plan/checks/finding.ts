import type { Message } from '../../errors';
import type { CensusFigure } from '../inputs/census';

/** An error stops a valuation. A warning is probably a mistake that does not. A note says how input was read. */
export type Level = 'error' | 'warning' | 'note';

export interface Finding {
  readonly level: Level;
  readonly message: Message;
  /** The row of the census, where it is about one. */
  readonly row?: number;
  readonly column?: CensusFigure | 'id' | 'status' | 'sex' | 'group' | 'pension' | 'guarantee';
  /** In place of `column`, the header of one that a formula reads. */
  readonly header?: string;
  /** The id of someone who has no row. */
  readonly id?: string | number;
}
