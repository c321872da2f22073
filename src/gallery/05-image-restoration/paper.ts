import type { ExperimentDocument, OptionValues } from '../../core/document/schema';
import type { Paper, Preset } from '../paper';

function standIn(id: string, title: string, note: string, options: OptionValues): Preset<ExperimentDocument> {
  const document = { version: 1, kind: 'image', method: 'image-restoration', options } as const;
  return { id: `05-${id}`, title, origin: 'designed', note, document };
}

/** It crosses the bars of width 7, which come back, and those of width 1, which do not. */
const SCAN_LINE = 0.61;

const presets = [
  standIn(
    'white-noisy',
    'Stand-in for Table 3: a white chart with noise',
    'The paper’s chart is lost, so this one is ours. The rule chooses λ₁ = 6.48e-4, as in the paper. Move λ₁ down to see the noise take over, or load a picture of your own.',
    { standIn: 'white', line: SCAN_LINE, lambda2: 4e-4 },
  ),
  standIn(
    'black-noisy',
    'Stand-in for Table 4: a black chart with noise',
    'A stand-in for the paper’s lost chart. On this coarser grid of values the rule chooses λ₁ = 8.575e-4, as in the paper.',
    { standIn: 'black', line: SCAN_LINE, lambda2: 7e-4, rho: 0.02, q0: 3.5 },
  ),
  standIn(
    'white',
    'Stand-in for Table 1: a white chart without noise',
    'A stand-in for the paper’s lost chart. Nothing lies outside the square, so the blur darkens the border, and the restoration lights it again.',
    { standIn: 'white', line: SCAN_LINE, noise: 0, lambda1: 5e-5, lambda2: 1.5e-4 },
  ),
  standIn(
    'black',
    'Stand-in for Table 2: a black chart without noise',
    'A stand-in for the paper’s lost chart. So small a λ₁ needs exact data: noise is amplified once along the rows and again along the columns, and δ = 0.001 destroys the picture.',
    { standIn: 'black', line: SCAN_LINE, noise: 0, lambda1: 1e-6, lambda2: 1.5e-4 },
  ),
  standIn(
    'signal',
    'A signal of ours',
    'The stand-in is v = sin²(πt) cos(6πt), under a blur wide enough to halve it. With no noise, σ = 0.01 and λ₁ = 1e-6, twice the cells give a quarter of the error.',
    { standIn: 'signal', sigma: 0.06 },
  ),
];

export const paper: Paper<ExperimentDocument> = {
  id: '05',
  title: 'Image restoration',
  reference: 'liu2015',
  presets,
  headings: {
    noise: 'Noise',
    lambda1: 'λ₁',
    lambda2: 'λ₂',
    psnr_blurred: 'PSNR blurred, dB',
    psnr_restored: 'PSNR restored, dB',
  },
  errata: [
    'The constant c₂ of Rule 6.1 is never given, and it decides the choice. With c₂ = 1 the rule takes λ₁ = 0.05 and 0.13, far too smooth. With c₂ = 0.007 it takes the paper’s two values on the stand-ins: that is a calibration, not a universal constant.',
    'The paper’s rule for the level asks for n = 10 or 11 at its λ₁, yet every table has n = 7. Its constant c₀ is not given, so here the rule acts only when you set one.',
    'The law of the noise is not stated. Here it is uniform on [0, δ]; on [−δ, δ] the first rows of Tables 3 and 4 lose 1.5 and 3.5 dB.',
    'The quadrature condition (4.12) forces β > 0.99 at σ = 0.01, and then thousands of layers. The graded quadrature here has β = ½ and 16 layers.',
    'Section 3 describes an orthonormal basis. That of Section 7 is not, and E is unit triangular only if it is left unscaled.',
    'In (4.4), a^η should be a^(−η), and “2k1” is 2k − 1. (5.5) lacks the square on K, and μ^(kn) in (5.7), (5.39), (5.55) and (5.61) should be μ^(−kn).',
    'The restored function jumps at the knots, where every second pixel lies. Here such a pixel takes the mean of both sides, and PSNR is measured before clipping to [0, 1].',
  ],
};
