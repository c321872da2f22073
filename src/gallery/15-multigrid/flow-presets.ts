import type { ExperimentDocument, OptionValues } from '../../core/document/schema';
import type { Preset } from '../paper';

const flow = (method: string, options: OptionValues): ExperimentDocument => ({
  version: 1,
  kind: method === 'oscillating-disk' ? 'disk' : 'aerofoil',
  method,
  options,
});

const published = { tol: 1e-6, cycles: 25 };
const cambered = Math.sin(0.05);

export const flowPresets: Preset<ExperimentDocument>[] = [
  {
    id: '15-aerofoil',
    title: 'An aerofoil in a wind tunnel',
    origin: 'designed',
    note: 'The monograph’s family of aerofoils at an everyday incidence. Move the sliders, and compare the lift with the exact one.',
    document: flow('lifting-flow', { incidence: 8, thickness: 0.07, camber: 0.08 }),
  },
  {
    id: '15-4.4',
    title: 'Section 4.4: an aerofoil with its corner mapped away',
    origin: 'paper',
    note: 'On the smooth image of the aerofoil, both the error and the reduction factor fall fourfold with each level.',
    document: flow('smooth-flow', { shape: 'aerofoil', coarse: 5 }),
  },
  {
    id: '15-4.4.4',
    title: 'Table 4.4.4: the automatic solver on that aerofoil',
    origin: 'paper',
    note: 'The tolerance is for the doublet density; the speed is less accurate. With k = 1.99, 256 panels do not meet it.',
    document: flow('automatic-smooth-flow', { shape: 'aerofoil', nose: -1.9, maxLevel: 8, maxCoarse: 5 }),
  },
  {
    id: '15-4.5-I',
    title: 'Section 4.5, case I: a symmetric aerofoil with a corner',
    origin: 'paper',
    note: 'The matrix has a strong anti-diagonal, which slows Jacobi’s relaxation and not the paired ones. Next to the trailing edge the error hardly falls.',
    document: flow('lifting-flow', { ...published, incidence: 0, camber: 0 }),
  },
  {
    id: '15-4.5-II',
    title: 'Section 4.5, case II: a cambered aerofoil',
    origin: 'paper',
    note: 'Camber gives lift at zero incidence. The monograph also turns the stream to 90°.',
    document: flow('lifting-flow', { ...published, incidence: 0, camber: cambered }),
  },
  {
    id: '15-4.5-III',
    title: 'Section 4.5, case III: nearly a cusp, across the stream',
    origin: 'paper',
    note: 'At 90° a real flow would separate, but the potential flow is a hard test of the panels at the nose.',
    document: flow('lifting-flow', { ...published, incidence: 90, camber: 0, corner: 1.99 }),
  },
  {
    id: '15-4.5-IV',
    title: 'Section 4.5, case IV: cambered, and nearly a cusp',
    origin: 'paper',
    note: 'The tail is thinner than the panels bulge, so the speed converges slowly. Jacobi’s relaxation does not finish in 25 cycles.',
    document: flow('lifting-flow', { ...published, incidence: 0, camber: cambered, corner: 1.99 }),
  },
  {
    id: '15-contour',
    title: 'Flow round a contour of your own',
    origin: 'designed',
    note: 'Type any smooth closed curve x(θ), y(θ). With no exact speed, the error is estimated from coarser grids.',
    document: flow('smooth-flow', { incidence: 15 }),
  },
  {
    id: '15-disk',
    title: 'Chapter 5: the oscillating disk',
    origin: 'paper',
    note: 'Play the profiles through a period. Then choose method A: it stops with a tiny residual and an inflow that is 8% too low.',
    document: flow('oscillating-disk', { epsilon: 0.1, level: 3 }),
  },
];
