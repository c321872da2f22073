import type { Expr } from '../../language/syntax';
import { Failure, type TextField } from '../../support/failure';

export function invalid(message: string, node?: Expr, field: TextField = 'equation'): Failure {
  return new Failure('invalid-equation', message, { field, span: node?.span });
}
