import { Objection } from '../../problem';
import type { VolterraTerm } from './term';

/** The equation, unless one Gauss–Jacobi rule cannot integrate some kernel of it. */
export function withProductKernels<Equation extends { terms: VolterraTerm[] }>(
  equation: Equation | Objection,
): Equation | Objection {
  if (equation instanceof Objection) return equation;
  if (equation.terms.some(({ hasBreaks }) => hasBreaks))
    return new Objection(
      'The kernel has a kink or a jump inside the range of integration, which one Gauss rule cannot follow. Use a method with a mesh.',
    );
  const rough = equation.terms.find(({ isProduct }) => !isProduct);
  if (!rough) return equation;
  const cause =
    rough.singularity.kind === 'log' ? 'has a logarithm' : 'is not a power times a smooth function';
  return new Objection(
    `On the diagonal the kernel ${cause}, so no Gauss–Jacobi rule fits it. Use a method with a graded mesh.`,
  );
}
