export type WarningCode =
  /** Part of the document had no effect. */
  | 'ignored'
  /** A setting could not be used as it was given. */
  | 'adjusted'
  /** The declared singularity is not the one that the formula shows. */
  | 'declaration'
  /** The given exact solution does not fit the equation, or is another solution of it. */
  | 'exact-mismatch'
  /** An iteration stopped short. */
  | 'not-converged'
  | 'tolerance-missed'
  /** The mesh or the quadrature misses detail of the data or the solution. */
  | 'unresolved'
  /** The options keep the method from its full accuracy. */
  | 'reduced-order'
  | 'ill-conditioned'
  /** A time march magnifies its own errors. */
  | 'unstable'
  /** The discrete equations are met, but perhaps not the equation. */
  | 'spurious-root'
  | 'not-unique'
  | 'regularised'
  /** The result does not explain the data. */
  | 'poor-fit'
  | 'unbounded'
  /** A check could not be made. */
  | 'unchecked';

/** Something that the user must know about a result. Code tells warnings apart by `code`, never by their words. */
export interface Warning {
  code: WarningCode;
  /** Whole sentences, which name the cause and what to try. */
  message: string;
}

export const warn = (code: WarningCode, message: string): Warning => ({ code, message });

/** As reports and JSON hold them. */
export const sentencesOf = (warnings: readonly Warning[]): string[] => warnings.map(({ message }) => message);
