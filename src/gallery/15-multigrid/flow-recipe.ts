import type { ExperimentDocument, OptionValues } from '../../core/document/schema';
import { measureOf, type Result } from '../../core/methods/descriptor/result';
import {
  experiment,
  quantitiesOf,
  type NamedRow,
  type Recipe,
  type RowRequest,
} from '../../core/studies/reproduction';

const SMOOTHING = { B3: 'once', B6: 'twice' };
const RELAXATIONS = { J: 'jacobi', PJ: 'paired-jacobi', PGS: 'paired-gauss-seidel' };
const CASES: Record<string, OptionValues> = {
  I: { corner: 1.9, camber: 0 },
  II: { corner: 1.9, camber: Math.sin(0.05) },
  III: { corner: 1.99, camber: 0 },
  IV: { corner: 1.99, camber: Math.sin(0.05) },
};
const [COARSE, FINEST, MOST_CYCLES] = [5, 8, 25];

/** The smoothed aerofoil of section 4.4. */
export const smoothedFlow = (
  corner: number,
  options: OptionValues,
  method = 'smooth-flow',
): ExperimentDocument => ({
  kind: 'aerofoil',
  method,
  options: { shape: 'aerofoil', corner, thickness: 0.05, nose: -1.95, incidence: 0, ...options },
});

const residualsOf = ({ artifacts }: Result): number[] => artifacts.iterations?.at(-1)?.residuals ?? [];

function smoothedErrors({ inputs }: RowRequest): NamedRow {
  const [k, N] = [inputs.k, inputs.N].map(Number);
  const level = Math.log2(N);
  const [B3, B6] = Object.values(SMOOTHING).map((smoothing) =>
    experiment(smoothedFlow(k, { level, coarse: COARSE, smoothing })),
  );
  // The monograph stops at this residual.
  const steps = (result: Result): number => residualsOf(result).findIndex((residual) => residual <= 1e-12);
  return {
    k,
    N,
    error: B3.error,
    ...(level > COARSE && { iterations_B3: steps(B3), iterations_B6: steps(B6) }),
  };
}

const observedFactor = (k: number, options: OptionValues): number =>
  quantitiesOf(smoothedFlow(k, options)).reductionFactor();

function smoothedFactors({ inputs }: RowRequest): NamedRow {
  const [k, N] = [inputs.k, inputs.N].map(Number);
  const level = Math.log2(N);
  const cells = Object.entries(SMOOTHING).flatMap(([name, smoothing]) =>
    [3, 4, 5]
      .filter((coarse) => coarse < level)
      .map(
        (coarse) => [`${name}_N0=${2 ** coarse}`, observedFactor(k, { level, coarse, smoothing })] as const,
      ),
  );
  return { k, N, ...Object.fromEntries(cells) };
}

/** A step of B̃3 costs 3.5N², and one of B̃6 4.5N². */
function factorsPerWork({ inputs }: RowRequest): NamedRow {
  const k = Number(inputs.k);
  const factor = (smoothing: string): number =>
    observedFactor(k, { level: FINEST, coarse: COARSE, smoothing });
  return { k, B3: factor('once') ** (1 / 3.5), B6: factor('twice') ** (1 / 4.5) };
}

function automatic({ inputs }: RowRequest): NamedRow {
  const k = Number(inputs.k);
  const document = smoothedFlow(
    k,
    { nose: -k, tol: 1e-4, maxCoarse: COARSE, maxLevel: FINEST },
    'automatic-smooth-flow',
  );
  const result = experiment(document);
  return {
    k,
    predicted_error_mu: measureOf(result, 'predictedError'),
    actual_error_speed: result.error,
    N0: 2 ** Number(result.chosen!.coarse),
    N: result.n,
    work_units: quantitiesOf(document).work() / result.n ** 2,
  };
}

/** A row of Tables 4.5.1 to 4.5.3: for each relaxation and each N, some cells named "…N=64". */
const lifting =
  (
    relaxations: Record<string, string>,
    cells: (document: ExperimentDocument, name: string, inputs: NamedRow) => NamedRow,
  ) =>
  ({ table, inputs }: RowRequest): NamedRow => {
    const shape = { ...CASES[String(inputs.case)], thickness: 0.05, incidence: inputs.tau === '0' ? 0 : 90 };
    const levels = [5, 6, 7, 8].filter((level) =>
      table.columns.some((column) => column.endsWith(`N=${2 ** level}`)),
    );
    const found = Object.entries(relaxations).flatMap(([name, relaxation]) =>
      levels.flatMap((level) => {
        const options = { ...shape, level, coarse: COARSE, relaxation, tol: 1e-6, cycles: MOST_CYCLES };
        return Object.entries(cells({ kind: 'aerofoil', method: 'lifting-flow', options }, name, inputs)).map(
          ([prefix, cell]) => [`${prefix}N=${2 ** level}`, cell] as const,
        );
      }),
    );
    return { ...inputs, ...Object.fromEntries(found) };
  };

function cycles(document: ExperimentDocument): number | string {
  const result = experiment(document);
  const steps = residualsOf(result).length - 1;
  return result.converged ? steps : `>${steps}`;
}

function rates(document: ExperimentDocument): NamedRow {
  const { meanReduction, spectralRadius } = quantitiesOf(document);
  return { sigma_: cycles(document), r_: meanReduction(), radius_: spectralRadius() };
}

const diskFlow = (options: OptionValues): Result => experiment({ kind: 'disk', options });

const disk =
  (iteration: string) =>
  ({ inputs }: RowRequest): NamedRow => {
    const epsilon = Number(inputs.epsilon);
    const result = diskFlow({ epsilon, level: 3, iteration });
    // For method A the monograph prints the change over its last period.
    const residual = iteration === 'simulation' ? residualsOf(result).at(-1) : measureOf(result, 'residual');
    return { epsilon, inflow: measureOf(result, 'inflow'), work_units: measureOf(result, 'work'), residual };
  };

/** The tables of Chapters 4 and 5. */
export const FLOW_ROWS: Record<string, Recipe['row']> = {
  'table-4.4.1': smoothedErrors,
  'table-4.4.2': smoothedFactors,
  'table-4.4.3': factorsPerWork,
  'table-4.4.4': automatic,
  'table-4.5.1': lifting(RELAXATIONS, (document, name) => ({ [`${name}_`]: cycles(document) })),
  'table-4.5.2': lifting({ PGS: RELAXATIONS.PGS }, rates),
  'table-4.5.3': lifting({ PJ: RELAXATIONS.PJ }, (document, _name, { norm }) => {
    const result = experiment(document);
    return { '': norm === 'inf' ? measureOf(result, 'errorWithEdge') : result.error };
  }),
  'table-5.4.1-A': disk('simulation'),
  'table-5.4.1-B': disk('multigrid'),
  'table-5.4.1-B-overrelaxed': disk('multigrid'),
  'table-5.4.1-series': ({ inputs: { epsilon } }) => ({
    epsilon,
    inflow: measureOf(diskFlow({ epsilon: Number(epsilon), level: 0 }), 'asymptoticInflow'),
  }),
};
