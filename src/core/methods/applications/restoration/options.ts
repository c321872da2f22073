import type { BlurAxis, Edges } from '../../../problems/applications/image/gaussian';
import type { StandIn } from '../../../problems/applications/image/subject';
import type { OptionsOf } from '../../descriptor/options';

export interface RestorationOptions {
  task: 'blur' | 'restore';
  standIn: StandIn;
  sigma?: number;
  noise?: number;
  lambda1?: number;
  lambda2: number;
  pixels?: number;
  edges: Edges | 'auto';
  seed: number;
  line?: number;
  cells?: number;
  c0?: number;
  c2: number;
  rho: number;
  q0: number;
  compress: boolean;
  a: number;
  alpha: number;
  quadrature: BlurAxis['quadrature'];
}

const advanced = true;

export const restorationOptions: OptionsOf<RestorationOptions> = {
  task: {
    type: 'choice',
    label: 'Task',
    default: 'blur',
    help: 'Blur a sharp original and add noise, so that the result can be scored; or take the data as already blurred.',
    choices: { blur: 'Blur it, then restore', restore: 'Restore as it is' },
  },
  standIn: {
    type: 'choice',
    label: 'Stand-in',
    only: 'without data',
    default: 'white',
    help: 'What is restored when you give no picture or signal. The paper’s own charts are lost.',
    choices: { white: 'White chart', black: 'Black chart', signal: 'Signal' },
  },
  sigma: {
    type: 'number',
    label: 'Blur σ',
    unless: ['pixels'],
    min: 1e-5,
    max: 0.49,
    slider: { min: 0.001, max: 0.05, log: true },
    help: 'The standard deviation of the Gaussian, as a share of the longer side. Unless set, it is 2.56 pixels for a picture, as in the paper, and 0.01 for a signal.',
  },
  noise: {
    type: 'number',
    label: 'Noise δ',
    min: 0,
    max: 1,
    slider: { min: 1e-5, max: 0.1, log: true },
    help: 'The width of the noise, as a share of the range of the values. After blurring, noise uniform on [0, δ] is added: 0.001 unless set. Restoring as it is adds none, and estimates δ unless it is set.',
  },
  lambda1: {
    type: 'number',
    label: 'Smoothing λ₁',
    min: 1e-10,
    max: 10,
    slider: { min: 1e-7, max: 1, log: true },
    help: 'The regularisation parameter: smaller is sharper and noisier. Unless it is set, the balancing rule chooses it.',
  },
  lambda2: {
    type: 'number',
    label: 'Shift λ₂',
    default: 0,
    min: 0,
    max: 1,
    slider: { max: 0.002, step: 5e-5 },
    advanced,
    help: 'Added to K in both equations. The paper analyses λ₂ = 0 and computes with λ₂ > 0; it matters little.',
  },
  pixels: {
    type: 'number',
    label: 'σ in pixels',
    min: 0.1,
    max: 1e4,
    slider: { min: 0.5, max: 20, log: true },
    advanced,
    help: 'The blur in pixels, or in the mean spacing of a signal’s samples. When set, it overrides σ.',
  },
  edges: {
    type: 'choice',
    label: 'Beyond the edges',
    default: 'auto',
    advanced,
    help: 'The paper has nothing there, so bright borders darken. Automatic takes that for the stand-ins, a mirror to blur your own data, and an unknown scene to restore them as they are.',
    choices: { auto: 'Automatic', dark: 'Nothing', mirror: 'A mirror image', open: 'An unknown scene' },
  },
  seed: {
    type: 'number',
    label: 'Seed',
    default: 1,
    min: 0,
    max: 2 ** 31 - 1,
    integer: true,
    slider: { max: 20 },
    advanced,
    help: 'The same seed gives the same noise.',
  },
  line: {
    type: 'number',
    label: 'Scan line',
    min: 0,
    max: 1,
    slider: { step: 0.005 },
    advanced,
    help: 'The row of a picture that is plotted, from 0 at the top to 1. Unless set, the one that varies most.',
  },
  cells: {
    type: 'number',
    label: 'Cells',
    min: 1,
    max: 2 ** 17,
    integer: true,
    slider: { min: 16, max: 512, log: true },
    advanced,
    help: 'Along the longer side, with two unknowns each. The paper’s level n has 2ⁿ. Unless set, 1.28 cells to each σ, as in the paper, or more for a wide blur.',
  },
  c0: {
    type: 'number',
    label: 'Rule: c₀',
    unless: ['cells'],
    min: 1e-3,
    max: 1e3,
    slider: { log: true },
    advanced,
    help: 'When set, and the cells are not, the paper’s rule for the level chooses them from λ₁ and δ. The paper gives no c₀, and its tables ignore this rule, which asks for far more cells.',
  },
  c2: {
    type: 'number',
    label: 'Rule: c₂',
    unless: ['lambda1'],
    default: 0.007,
    min: 1e-5,
    max: 100,
    slider: { min: 1e-4, max: 1, log: true },
    advanced,
    help: 'A larger constant makes the rule choose a larger λ₁. The paper gives none; 0.007 yields its choices on the stand-ins.',
  },
  rho: {
    type: 'number',
    label: 'Rule: ρ',
    unless: ['lambda1'],
    default: 0.008,
    min: 1e-3,
    max: 1,
    slider: { log: true },
    advanced,
    help: 'The first λ₁ that the rule tries is ρδ.',
  },
  q0: {
    type: 'number',
    label: 'Rule: q₀',
    unless: ['lambda1'],
    default: 3,
    min: 1.5,
    max: 10,
    slider: { step: 0.5 },
    advanced,
    help: 'Each λ₁ that the rule tries is q₀ times the last.',
  },
  compress: {
    type: 'boolean',
    label: 'Solve with the compressed matrix',
    default: false,
    advanced,
    help: 'Solve in the wavelet basis, without the entries that the paper drops. The cells are rounded up to a power of two. Otherwise the same equations are solved in the nodal basis, which is faster.',
  },
  a: {
    type: 'number',
    label: 'Truncation: a',
    default: 1,
    min: 0.01,
    max: 100,
    slider: { min: 0.1, max: 10, log: true },
    advanced,
    help: 'A larger a keeps more entries of the wavelet matrix.',
  },
  alpha: {
    type: 'number',
    label: 'Truncation: α′',
    default: 0.8,
    min: 0.67,
    max: 1,
    slider: { step: 0.01 },
    advanced,
    help: 'A larger α′ keeps more entries in the coarse rows.',
  },
  quadrature: {
    type: 'choice',
    label: 'Entries',
    default: 'exact',
    advanced,
    help: 'From the error function, or by the paper’s Gauss rules on 16 layers that halve towards the collocation point.',
    choices: { exact: 'Closed form', graded: 'Graded quadrature' },
  },
};
