import type { OptionValues } from '../../document/schema';
import { Failure } from '../../support/failure';
import { formatBytes, formatCount } from '../../support/format';
import { LIMITS } from '../../support/limits';
import type { Refinement } from './refinement';

/** What a solve will need, known before anything is allocated. */
export interface Cost {
  n: number;
  entries: number;
  bytes: number;
  operations: number;
}

/** Throws if a solve would pass the limits on memory or work. */
export function requireFit(
  { n, bytes, operations }: Cost,
  { refinement, compression }: { refinement?: Refinement; compression?: object },
): void {
  const remedy = `Lower ${refinement?.option ?? 'the size'}${compression ? ', or compress the matrix more' : ''}.`;
  if (bytes > LIMITS.bytes)
    throw new Failure(
      'too-large',
      `N = ${formatCount(n)} would need ${formatBytes(bytes)}, and the limit is ${formatBytes(LIMITS.bytes)}. ${remedy}`,
    );
  if (operations > LIMITS.operations)
    throw new Failure(
      'too-large',
      `N = ${formatCount(n)} would need about ${operations.toExponential(0)} operations, and the limit is ${LIMITS.operations.toExponential(0)}. ${remedy}`,
    );
}

/** For a method that drops matrix entries. */
export interface Compression<Values> {
  /** The options that set the bands. The option `threshold` takes their place. */
  options: string[];
  /** The cost of the matrix that is assembled, from the options alone, so that a slider can show it at once. */
  cost(options: Values): Cost;
  /** Changes that switch it off. */
  off: OptionValues;
  /** Changes that drop much less, for sizes at which the full matrix does not fit. */
  milder(options: Values): OptionValues;
  /** By option: why it has no effect at these values, as the end of a sentence. */
  idle: (options: Values) => Partial<Record<string, string>>;
  /** The id of the matrix that is solved with, and the norm in which theory bounds its condition number. */
  system?: { matrix: string; norm: 'maximum' | 'Euclidean' };
  /** The option that sets the number of vanishing moments. */
  order?: string;
}
