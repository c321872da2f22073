// A kernel k(t, s) as one value: its formula, its compiled rows and breaks, and what analysis finds in it.
// Each finding is made when it is first asked for.

import type { Expr } from '../../language/syntax';
import type { Smoothness } from '../../numerics/quadrature/integrand';
import { surveyIntegrand, type Ranges } from '../../numerics/quadrature/survey';
import { once } from '../../support/cache';
import type { Setting } from '../normal-form/variables';
import { isConvolution } from './convolution';
import { integrandOf, type SearchedIntegrand } from './integrand';
import { findSingularity, type Singularity } from './singularity';

export interface Kernel extends SearchedIntegrand {
  /** Simplified, in t and s, with no integral in it. */
  formula: Expr;
  /** The range of s for each t. */
  ranges: Ranges;
  /** At s = t. Throws if the kernel is not integrable there. */
  singularity: () => Singularity;
  /** It depends on t − s alone. */
  isConvolution: () => boolean;
  /** The same kernel with the scales that quadrature needs. Throws if it is not finite. */
  surveyed: () => SurveyedKernel;
}

export type SurveyedKernel = Kernel & Smoothness;

/** By default s ranges over the whole domain. */
export function kernelOf(formula: Expr, setting: Setting, ranges: Ranges = () => setting.domain): Kernel {
  const { domain } = setting;
  const integrand = integrandOf(formula, 'The kernel', setting, ranges);
  const kernel: Kernel = {
    ...integrand,
    formula,
    ranges,
    singularity: once(() => findSingularity(formula, integrand, setting, ranges)),
    isConvolution: once(() => isConvolution(formula, domain)),
    surveyed: once(() => ({ ...surveyIntegrand(integrand, domain, ranges), ...kernel })),
  };
  return kernel;
}
