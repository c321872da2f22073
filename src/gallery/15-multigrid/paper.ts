import type { AnyDocument } from '../../core/document/schema';
import type { Paper, Preset } from '../paper';
import { flowPresets } from './flow-presets';

const common = { version: 1, kind: 'equation', method: 'automatic-multigrid' } as const;

export const equationPresets: Preset[] = [
  {
    id: '15-2.5.1',
    title: 'Example (2.5.1): a cosine kernel of any strength',
    origin: 'paper',
    note: 'At λ = 100 with 8 coarse cells, the scheme of Hemker and Schippers converges and Hackbusch’s diverges.',
    document: {
      ...common,
      equation: 'u(x) - lambda*int(cos(pi*x*y)*u(y), y, 0, 1) = g(x)',
      parameters: { lambda: 100 },
      exact: 'exp(x)*cos(7*x)',
      method: 'multigrid',
      options: { level: 7, coarse: 3, rule: 'trapezoid' },
      compare: [{ method: 'multigrid', options: { rule: 'simpson' } }],
    },
  },
  {
    id: '15-i',
    title: 'Case (i): a Green’s function',
    origin: 'paper',
    note: 'The eigenvalues are λ = −n²π². At λ = −90, next to the third, 256 cells do not meet the tolerance.',
    document: {
      ...common,
      equation: 'u(x) + lambda*int(min(x, y)*(1 - max(x, y))*u(y), y, 0, 1) = g(x)',
      parameters: { lambda: -30, mu: 5 },
      exact: 'mu^2*x^mu*(1 - x)',
      options: { rule: 'trapezoid', tol: 1e-3 },
    },
  },
  {
    id: '15-ii',
    title: 'Case (ii): an oscillating kernel',
    origin: 'paper',
    note: 'With λ = −2000 and μ = 1 the coarsest grid reaches its limit, and the solver adds coarse cycles instead.',
    document: {
      ...common,
      equation: 'u(x) - lambda*int(mu*cos(mu^2*pi*x*y)*u(y), y, 0, 1) = g(x)',
      parameters: { lambda: -1.42, mu: 2 },
      exact: 'exp(mu*x)*cos(7*mu*x)',
      options: { rule: 'simpson', tol: 1e-5 },
    },
  },
  {
    id: '15-iii',
    title: 'Case (iii): a peaked kernel',
    origin: 'paper',
    note: 'The coarsest grid must resolve the peak of width μ before the cycles converge.',
    document: {
      ...common,
      equation: 'u(x) - lambda*int(mu/(mu^2 + (x - y)^2)*u(y), y, 0, 1) = g(x)',
      parameters: { lambda: 0.52, mu: 0.1 },
      exact: 'x^2 - 0.8*x + 0.06',
      options: { rule: 'simpson', tol: 1e-7 },
    },
  },
];

/** For columns such as "PJ_N=64". */
function headingsOf(
  names: Record<string, string>,
  [key, symbol]: string[],
  sizes: number[],
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(names).flatMap(([name, heading]) =>
      sizes.map((size) => [`${name}_${key}=${size}`, `${heading}, ${symbol} = ${size}`]),
    ),
  );
}

export const paper: Paper<AnyDocument> = {
  id: '15',
  title: 'Multigrid for equations of the second kind',
  reference: 'schippers1983',
  presets: [...equationPresets, ...flowPresets],
  headings: {
    lambda: 'λ',
    mu: 'μ',
    N0: 'N₀',
    B3: 'B̃3',
    B4: 'B̃4',
    B2_kappa: 'κ, B2',
    B2_sigma: 'σ, B2',
    B3_kappa: 'κ, B̃3',
    B3_sigma: 'σ, B̃3',
    B4_kappa: 'κ, B̃4',
    B4_sigma: 'σ, B̃4',
    predicted_error: 'predicted error',
    actual_error: 'actual error',
    work_units: 'work units',
    B6: 'B̃6',
    iterations_B3: 'steps, B̃3',
    iterations_B6: 'steps, B̃6',
    predicted_error_mu: 'predicted error of μ',
    actual_error_speed: 'actual error of the speed',
    tau: 'τ',
    epsilon: 'ε',
    ...headingsOf({ B3: 'B̃3', B6: 'B̃6' }, ['N0', 'N₀'], [8, 16, 32]),
    ...headingsOf(
      { J: 'J', PJ: 'PJ', PGS: 'PGS', sigma: 'σ', r: 'r', radius: 'radius' },
      ['N', 'N'],
      [64, 128, 256],
    ),
  },
  errata: [
    'Two kernels of Chapter 3 are printed without a factor that their tables need: μ in case (ii), and λ in case (iii).',
    'Tables 2.5.4 and 2.5.5 do not hold the iteration error over the discretisation error, as their caption says. They hold the share by which the error after two steps differs from that of the converged solution.',
    'The reduction factors are averaged over a number of steps that is not stated. Ours are taken from the second update to the sixth.',
    'The listing of the automatic solver reports success whenever the cycles converge, even if the tolerance is missed, as for λ = −90 in Table 3.4.1. We report the miss.',
    'In that listing, “um” is the bound wₘ on the multigrid factor, not the solution. Its constants C = 6 and 24 are far above the norms of the interpolations; we keep them, so as to choose the same grids.',
    'The sum (3.3.3) is 4⅔, not 4/3. In section 2.4 the power m belongs on I − B̃Ã, and Theorem 3.2.1(ii) needs the power γ on the factor of the level below.',
    'Work is counted here as multiplications in matrix products and direct solves, so it differs from the monograph’s counts. The rows of Atkinson’s program iesimp are quoted and not recomputed.',
    'Section 4.4 numbers the nodes anticlockwise, but its matrix needs them clockwise. The chord of the symmetric aerofoil is 2ℓ, not ℓ. In (4.5.25) the term with β needs a minus sign.',
    'Table 4.5.3 holds iteration error: it matches the paired Jacobi iterate stopped at a residual of 1e-6, and the solution of the panel equations is up to 30% away from it at N = 256.',
    'With a corner, the counts of Table 4.5.1 fall with N only because the start improves. The spectral radius of the cycle grows.',
    'Equations (5.3.5) and (5.3.6) need Δt/Δx², not Δt/Δx. Formula (5.2.7) as printed does not satisfy its equation, and (5.2.8) and (5.2.9) are of third order.',
    'A small residual does not mean a periodic disk flow. At ε = 0.1 and 0.05 the inflows of method A in Table 5.4.1 are 8% and 35% too low, and those of method B about 6% too high.',
  ],
};
