import { largestFactor, sufficientFactor } from '../../core/discretisation/multigrid/nested/bounds';
import type { EquationDocument, OptionValues } from '../../core/document/schema';
import { errorOnMesh } from '../../core/studies/cell-errors';
import {
  quantitiesOf,
  trial,
  type NamedRow,
  type Recipe,
  type RowRequest,
  type Trial,
} from '../../core/studies/reproduction';
import { FLOW_ROWS } from './flow-recipe';
import { equationPresets } from './paper';

const SCHEMES = { B2: 'atkinson', B3: 'hackbusch', B4: 'hemker-schippers' } as const;

/** The document of an example, with its rule. */
function example(
  name: string,
  parameters: Record<string, number>,
  method: string,
  options: OptionValues,
): Required<Pick<EquationDocument, 'method' | 'options'>> & EquationDocument {
  const { document } = equationPresets.find(({ id }) => id === `15-${name}`)!;
  return { ...document, parameters, method, options: { rule: document.options!.rule, ...options } };
}

/** Example 2.5.1 on N cells, with N₀ on the coarsest grid. */
const cycling = (
  lambda: number,
  scheme: string,
  N: number,
  N0: number,
  steps = 1,
): ReturnType<typeof example> =>
  example('2.5.1', { lambda }, 'multigrid', {
    scheme,
    level: Math.log2(N),
    coarse: Math.log2(N0),
    steps,
    iterate: true,
  });

const solved = (document: ReturnType<typeof example>): Trial =>
  trial(document, document.method, document.options);
const errorAtNodes = (document: ReturnType<typeof example>): number => errorOnMesh(solved(document), 'nodes');

/** A value for each column such as "N0=4", from the number in its name. */
function byHeading({ table }: RowRequest, value: (heading: number) => number | null): NamedRow {
  return Object.fromEntries(
    table.columns
      .filter((column) => column.includes('='))
      .map((column) => [column, value(Number(column.split('=')[1]))]),
  );
}

const factors =
  (scheme: string) =>
  (request: RowRequest): NamedRow => {
    const [lambda, N] = [request.inputs.lambda, request.inputs.N].map(Number);
    const factor = (N0: number): number => quantitiesOf(cycling(lambda, scheme, N, N0)).reductionFactor();
    return { lambda, N, ...byHeading(request, (N0) => (N0 < N ? factor(N0) : null)) };
  };

function twoSteps({ table, inputs }: RowRequest): NamedRow {
  const [lambda, N, N0] = [inputs.lambda, inputs.N, table.parameters.N0].map(Number);
  // With the finest grid as the coarsest, the system is solved directly.
  const floor = errorAtNodes(cycling(lambda, SCHEMES.B4, N, N));
  const excess = Object.entries(SCHEMES).map(
    ([column, scheme]) =>
      [column, Math.abs(errorAtNodes(cycling(lambda, scheme, N, N0, 2)) / floor - 1)] as const,
  );
  return { lambda, N, ...Object.fromEntries(excess) };
}

/** The number of sweeps σ is an input. */
function workPerDigit({ table, inputs }: RowRequest): NamedRow {
  const [lambda, N, N0] = [table.parameters.lambda, table.parameters.N, inputs.N0].map(Number);
  const cells = Object.entries(SCHEMES).flatMap(([column, scheme]): [string, number][] => {
    const steps = inputs[`${column}_sigma`];
    if (typeof steps !== 'number') return [];
    const document = cycling(lambda, scheme, N, N0, steps);
    return [
      [`${column}_kappa`, -quantitiesOf(document).work() / (N * N * Math.log10(errorAtNodes(document)))],
      [`${column}_sigma`, steps],
    ];
  });
  return { N0, ...Object.fromEntries(cells) };
}

/** Tables 3.2.1 and 3.2.2 tabulate formulas, and solve nothing. */
const bounds =
  (bound: typeof sufficientFactor) =>
  (request: RowRequest): NamedRow => {
    const d = Number(request.inputs.d);
    return { d, ...byHeading(request, (C) => bound({ d, C })) };
  };

function automatic({ table, inputs }: RowRequest): NamedRow {
  const [lambda, mu, tol] = [inputs.lambda, inputs.mu, inputs.tol].map(Number);
  if (table.id.endsWith('iesimp')) return { lambda, mu, tol };
  const document = example(/\((\w+)\)/.exec(table.example)![1], { lambda, mu }, 'automatic-multigrid', {
    tol,
    maxCoarse: 5,
    maxLevel: 8,
    asPublished: true,
  });
  const [run, { predictedError, work }] = [solved(document), quantitiesOf(document)];
  const [N0, N] = [run.result.chosen!.coarse, run.result.chosen!.level].map((level) => 2 ** Number(level));
  return {
    lambda,
    mu,
    tol,
    predicted_error: predictedError(),
    actual_error: errorOnMesh(run, 'nodes'),
    N0,
    N,
    work_units: work() / N ** 2,
  };
}

const ROWS: Record<string, Recipe['row']> = {
  'table-2.5.1': factors(SCHEMES.B2),
  'table-2.5.2': factors(SCHEMES.B3),
  'table-2.5.3': factors(SCHEMES.B4),
  'table-2.5.4': twoSteps,
  'table-2.5.5': twoSteps,
  'table-2.5.6': workPerDigit,
  'table-3.2.1': bounds(sufficientFactor),
  'table-3.2.2': bounds((constants) => largestFactor(30, constants)),
  ...FLOW_ROWS,
};

export const recipe: Recipe = {
  inputs: [
    'lambda',
    'mu',
    'tol',
    'N',
    'N0',
    'B2_sigma',
    'B3_sigma',
    'B4_sigma',
    'd',
    'k',
    'case',
    'tau',
    'norm',
    'epsilon',
  ],
  row: (request) => (ROWS[request.table.id] ?? automatic)(request),
};
