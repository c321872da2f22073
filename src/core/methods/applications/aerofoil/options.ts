import type { NumberOption } from '../../descriptor/options';
import { byLevel, type Refinement } from '../../descriptor/refinement';

export const byPanels: Refinement = { ...byLevel, first: 4 };

export const incidenceOption: NumberOption = {
  type: 'number',
  label: 'Incidence τ',
  help: 'In degrees: the angle from the body’s x axis to the stream. A positive one lifts the nose.',
  default: 6,
  min: -90,
  max: 90,
  slider: { min: -30, max: 30, step: 0.5 },
};

export const thicknessOption: NumberOption = {
  type: 'number',
  label: 'Thickness δ',
  help: 'Rounds the aerofoil’s nose and thickens it.',
  default: 0.05,
  min: 0.01,
  max: 0.4,
  slider: { max: 0.25, step: 0.005 },
};

export const cornerOption: NumberOption = {
  type: 'number',
  label: 'Edge k',
  help: 'The angle outside the aerofoil’s trailing edge is kπ. Towards 2 the edge becomes a cusp, which is hard on panels and cycles alike.',
  default: 1.9,
  min: 1.5,
  max: 1.99,
  slider: { step: 0.01 },
};

export const panelLevelOption: NumberOption = {
  type: 'number',
  label: 'Level n',
  help: 'The contour has 2ⁿ panels.',
  default: 8,
  min: 3,
  max: 13,
  integer: true,
  slider: { max: 11 },
};

export const coarsePanelsOption: NumberOption = {
  type: 'number',
  label: 'Coarsest level',
  help: 'The grid of 2ᵏ panels is solved directly.',
  min: 3,
  max: 11,
  integer: true,
  advanced: true,
};

export const RELAXATIONS = {
  'paired-gauss-seidel': 'Paired Gauss–Seidel (PGS)',
  'paired-jacobi': 'Paired Jacobi (PJ)',
  jacobi: 'Jacobi (J)',
} as const;

export type Relaxation = keyof typeof RELAXATIONS;
