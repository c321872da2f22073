import type { GaussFamily } from '../../../numerics/approximation/nodes';
import { asCordial, type Cordial } from '../../../problems/classes/cordial';
import { asThirdKind, type ThirdKind } from '../../../problems/classes/third-kind';
import { asCompactVolterra, type Volterra } from '../../../problems/classes/volterra';
import { withProductKernels } from '../../../problems/classes/volterra/product-kernels';
import { describeMethod } from '../../descriptor/method';
import type { NumberOption } from '../../descriptor/options';
import { byDegree } from '../../descriptor/refinement';
import { degreeOption, familyOption } from '../../descriptor/shared-options';
import type { Variant } from './third-kind-figures';

interface TauCordialOptions {
  degree: number;
  jacobiA: number;
  jacobiB: number;
  interpolateKernel: boolean;
  extraDegree?: number;
}

const jacobiExponent = (letter: string, end: string, value: number): NumberOption => ({
  type: 'number',
  label: `Jacobi exponent ${letter}`,
  help: `The exponent of the nodes’ weight at the ${end} end. The convergence proof covers values below −1/3.`,
  default: value,
  min: -0.99,
  max: 2,
  slider: { max: 0, step: 0.01 },
});

export const tauCordialDescriptor = describeMethod<Cordial, TauCordialOptions>({
  id: 'tau-cordial',
  name: 'Jacobi tau-collocation',
  summary: 'One polynomial for a linear cordial equation, with an error estimate from a second solve.',
  reference: 'shahmorad2025',
  family: 'volterra/spectral',
  colour: 'olive',
  takes: (problem) => withProductKernels(asCordial(problem)),
  options: {
    degree: degreeOption,
    jacobiA: jacobiExponent('a', 'right', -2 / 3),
    jacobiB: jacobiExponent('b', 'left', -3 / 4),
    interpolateKernel: {
      type: 'boolean',
      label: 'Interpolate the kernel',
      help: 'In a kernel k/√(t² − s²), replace k by its interpolant at the nodes, as the paper does. Other kernels stay exact.',
      default: true,
      advanced: true,
    },
    extraDegree: {
      type: 'number',
      label: 'Extra degree M − N',
      help: 'The error is estimated at degree M. Left to the method, M is N + 1 unless 2N + 2 shows a clearly larger error.',
      min: 1,
      max: 402,
      integer: true,
      slider: { max: 16 },
      advanced: true,
    },
  },
  refinement: byDegree,
});

export const jacobiSpectralDescriptor = describeMethod<Volterra, { degree: number; family: GaussFamily }>({
  id: 'jacobi-spectral',
  name: 'Jacobi spectral collocation',
  summary:
    'One polynomial, collocated at the Gauss–Jacobi nodes of the kernel’s singularity. Exponential for a smooth solution.',
  reference: 'chen2009',
  family: 'volterra/spectral',
  colour: 'brown',
  takes: (problem) => withProductKernels(asCompactVolterra(problem)),
  options: {
    degree: degreeOption,
    family: familyOption,
  },
  refinement: byDegree,
});

export interface MuntzOptions {
  degree: number;
  beta?: number;
  mapped: boolean;
}

export const tauMuntzDescriptor = describeMethod<Volterra, MuntzOptions>({
  id: 'tau-muntz',
  name: 'Müntz–Jacobi tau-collocation',
  summary:
    'One polynomial in a fractional power of the variable, which follows the singularity at the left end.',
  reference: 'shahmorad2025',
  family: 'volterra/spectral',
  colour: 'red',
  takes: (problem) => withProductKernels(asCompactVolterra(problem)),
  options: {
    degree: degreeOption,
    beta: {
      type: 'number',
      label: 'Basis exponent β',
      help: 'The basis is polynomial in t^β. Left to the method, it is 1/q if the solution is a series in t^(1/q) with a small q, and otherwise between 1/4 and 1/10, by how rough the solution is.',
      min: 0.1,
      max: 1,
      slider: { min: 0.25, step: 0.05 },
    },
    mapped: {
      type: 'boolean',
      label: 'Mapped rule',
      help: 'Integrate in the variable of the basis. The paper’s own rule does not, and converges only algebraically.',
      default: true,
    },
  },
  refinement: byDegree,
});

export interface ThirdKindOptions {
  degree: number;
  rho?: number;
  family: Variant['family'];
}

export const thirdKindLegendreDescriptor = describeMethod<ThirdKind, ThirdKindOptions>({
  id: 'third-kind-legendre',
  name: 'Legendre collocation with smoothing',
  summary:
    'For first-order integro-differential equations, also of the third kind: one polynomial after a power change of variable.',
  reference: 'ma2021',
  family: 'volterra/spectral',
  colour: 'violet',
  takes: (problem) => withProductKernels(asThirdKind(problem)),
  options: {
    degree: degreeOption,
    rho: {
      type: 'number',
      label: 'Smoothing exponent ρ',
      help: 'The change of variable is t = Tξ^ρ. Left to the method, ρ is the common denominator of the powers in the equation if that is small, and otherwise between 4 and 10, by how rough the solution is.',
      min: 1,
      max: 12,
      integer: true,
    },
    family: {
      type: 'choice',
      label: 'Nodes',
      help: 'The collocation nodes in ξ. The paper’s text names Lobatto nodes, but its tables come from Gauss nodes.',
      default: 'gauss',
      choices: { gauss: 'Gauss', lobatto: 'Lobatto' },
    },
  },
  refinement: byDegree,
});
