import { probePoints, type Interval, type RealFunction } from '../../numerics/approximation/interval';
import { CONSTANT_BASIS, type PolynomialBasis } from '../../numerics/approximation/lagrange';
import type { Vector } from '../../numerics/linalg/vector';
import { valueAt, type Integrand, type SurveyedIntegrand } from '../../numerics/quadrature/integrand';
import { ProductQuadrature } from '../../numerics/quadrature/product';
import { surveyIntegrand } from '../../numerics/quadrature/survey';
import type { PairKernel } from '../../numerics/wavelets/cell-pairs';
import { attempt, Failure } from '../../support/failure';
import { equationClass, Objection } from '../problem';
import { asHammerstein, type Hammerstein } from './hammerstein';

/** u − Ku = f, with the slope of an affine ψ moved into the kernel and its offset into f. */
export interface LinearEquation extends PairKernel {
  f: RealFunction;
  /** The equation as it was read. */
  source: Hammerstein;
}

/** A kernel that needs narrower panels than this share of the domain is taken not to be smooth. */
const FINEST_SCALE = 2 ** -10;

export const asLinearEquation = equationClass((problem): LinearEquation | Objection => {
  const source = asHammerstein(problem);
  if (source instanceof Objection) return source;
  if (!source.linear)
    return new Objection('The equation must be linear. For a nonlinear one, use wavelet collocation.');
  const { domain, singularity, letters, psi, psiU } = source;
  const probes = probePoints(domain, 1024);
  const slope = (s: number): number => psiU(s, 0);
  const kernel = surveyBothWays(
    probes.every((s) => slope(s) === 1) ? source.kernel : times(source.kernel, slope),
    domain,
  );
  if (!kernel)
    return new Objection(
      `The kernel must be smooth away from ${letters[1]} = ${letters[0]}, and this one has a kink, a jump, a singularity or very fine detail there. Use wavelet collocation.`,
    );
  const f = probes.every((s) => psi(s, 0) === 0) ? source.f : withOffset(source);
  return { source, domain, kernel, f, exponent: Math.max(0, singularity.exponent) };
});

/** t ↦ ∫ k(t, s) bᵢ(y) ds for a few functions of y ∈ [0, 1], which may be singular at its ends. */
export function imagesOf(
  kernel: SurveyedIntegrand,
  domain: Interval,
  functions: PolynomialBasis,
): (t: number) => Vector {
  const quadrature = new ProductQuadrature({ ...kernel, roughEnds: 2 }, functions);
  return (t) => {
    const images = new Float64Array(functions.size);
    quadrature.begin(t, domain);
    if (functions.size > 0) quadrature.moments(domain[1] - domain[0], 0, 1, images);
    return images;
  };
}

function times(kernel: Integrand, g: RealFunction): Integrand {
  return {
    ...kernel,
    row(t, s, offsets, out, count) {
      kernel.row(t, s, offsets, out, count);
      for (let j = 0; j < count; j++) out[j] *= g(s[j]);
    },
  };
}

/** f + Kψ(·, 0). */
function withOffset({ kernel, domain, psi, f, breaks }: Hammerstein): RealFunction {
  const integrand = { ...times(kernel, (s) => psi(s, 0)), breaks: () => breaks };
  const image = imagesOf(
    surveyIntegrand(integrand, domain, () => domain),
    domain,
    CONSTANT_BASIS,
  );
  return (t) => f(t) + image(t)[0];
}

/** The smoothness of k in s and in t together, or undefined if it breaks off the diagonal. */
function surveyBothWays(kernel: Integrand, domain: Interval): SurveyedIntegrand | undefined {
  if (isSingularInFarCorner(kernel, domain)) return undefined;
  const transposed: Integrand['row'] = (t, s, offsets, out, count) => {
    for (let j = 0; j < count; j++) out[j] = valueAt(kernel.row, s[j], t, -offsets[j]);
  };
  const surveys: SurveyedIntegrand[] = [];
  for (const row of [kernel.row, transposed]) {
    const survey = attempt(() => surveyIntegrand({ ...kernel, row, breaks: () => [] }, domain, () => domain));
    if (survey instanceof Failure || survey.scale < FINEST_SCALE * (domain[1] - domain[0])) return undefined;
    surveys.push(survey);
  }
  return {
    ...surveys[0],
    scale: Math.min(surveys[0].scale, surveys[1].scale),
    roughEnds: surveys.some(({ roughEnds }) => roughEnds > 0) ? 2 : 0,
  };
}

/** As a periodic kernel is, at (a, b). Truncation would drop the large entries between the two ends. */
function isSingularInFarCorner({ row }: Integrand, [a, b]: Interval): boolean {
  const [near, far] = [1e-9, 1e-6];
  return [
    [a, b],
    [b, a],
  ].some(([t, s]) => {
    const size = (down: number, across: number): number =>
      Math.abs(valueAt(row, t + down * (s - t), s + across * (t - s)));
    return size(near, near) > 1.2 * Math.max(size(far, near), size(near, far));
  });
}
