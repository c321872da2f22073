import type { OptionValues } from '../../core/document/schema';
import {
  experiment,
  orderTo,
  quantitiesOf,
  type NamedRow,
  type Recipe,
  type RowRequest,
  type TableHead,
} from '../../core/studies/reproduction';
import { recent } from '../../core/support/cache';
import { attempt, Failure } from '../../core/support/failure';
import { documentWith } from './paper';

// Many tables share their untruncated column.
const solves = recent<{ error: number | null; seconds: number | null }>(64);
const solved = (options: OptionValues): ReturnType<typeof solves> =>
  solves(options, () => {
    const run = attempt(() => experiment(documentWith(options)));
    if (!(run instanceof Failure)) return { error: run.error!, seconds: run.seconds.solve };
    if (run.code === 'too-large') return { error: null, seconds: null };
    throw run;
  });

/** The share of entries that is kept. */
export const rateOf = (options: OptionValues): number => quantitiesOf(documentWith(options)).keptShare();

/** Examples 4.9 and 4.10: ∫ (y₁ + y₂ + 1)/r over the unit triangle, or over its corner y₁ ≥ ½. */
function quadratureRow({ table, inputs: { m }, previous }: RowRequest): NamedRow {
  const [x1, x2] = table.parameters.singular_point as number[];

  const options = {
    cut: 'fan',
    kernel: '(y1 + y2 + 1)/r',
    quadrature: 'graded',
    pieces: Number(m),
    level: 1,
  };
  const integral = quantitiesOf({ kind: 'polygon', options }).integral(
    x1,
    x2,
    ...(table.id === 'table-4.1' ? [] : [1]),
  );
  if (typeof previous?.I_m !== 'number') return { m, I_m: integral };
  const difference = Math.abs(integral - previous.I_m);
  return { m, I_m: integral, difference, order: orderTo(previous, 'difference', difference) };
}

function domainOf({ parameters }: TableHead): OptionValues {
  const vertices = parameters.vertices as number[][] | undefined;
  return vertices ? { polygon: vertices.flat(), cut: 'mirrored-fan' } : {};
}

function truncationOf({ method, parameters: { nu, p, untruncated_levels } }: TableHead): OptionValues {
  const coarse: OptionValues = untruncated_levels ? { wholeCoarse: true } : {};
  // On one triangle the copied pattern is the block rule itself.
  if (p) return { rule: 'copied', ...coarse };
  return nu
    ? { rule: `strategy-${/strategy (\d)/.exec(method)![1]}`, nu: Number(nu), ...coarse }
    : { compress: false };
}

function errorRow({ table, inputs, filled, previous }: RowRequest): NamedRow {
  const { n, k, m, m1, m2, m_full, sweeps = table.parameters.sweeps as number | undefined } = inputs;
  const shared = { ...domainOf(table), level: Number(n) };
  const truncated = { ...shared, ...truncationOf(table) };
  // Tables 6.5 and 6.6 print k = n, which leaves nothing to sweep.
  const isSwept = typeof k === 'number' && k < shared.level && sweeps;
  const own = { ...truncated, ...(isSwept && { solver: 'gauss-seidel', coarse: k, sweeps }) };
  const runs: Record<string, OptionValues> = {
    '': own,
    _full: { ...shared, compress: false },
    _direct: { ...truncated, solver: 'direct' },
    _quadrature: { ...own, quadrature: 'graded', pieces: Number(m1 ?? m), finePieces: Number(m2 ?? m) },
  };
  const row: Record<string, NamedRow[string]> = { n, k, m, m1, m2, m_full, sweeps };
  for (const [suffix, options] of Object.entries(runs)) {
    const column = `error${suffix}`;
    if (!filled.includes(column) || (suffix === '_quadrature' && !isGradedWanted(table, shared.level)))
      continue;
    const { error, seconds } = solved(options);
    row[column] = error;
    row[`order${suffix}`] = error && orderTo(previous, column, error);
    row[`seconds${suffix}`] = seconds;
  }
  return { ...row, rate: table.columns.includes('rate') ? rateOf(truncated) : null };
}

/** The graded rule is slow, so it is run only as far as a table checks it. */
const isGradedWanted = ({ id }: TableHead, level: number): boolean =>
  level <= (id.startsWith('table-6') ? 0 : id === 'table-4.13' ? 4 : 3);

/** Tables 6.5 to 6.8 have several triangles, and so more unknowns on each level. */
const isOnPolygon = (id: string): boolean => /^table-6\.[5-8]/.test(id);

export const recipe: Recipe = {
  inputs: ['n', 'k', 'm', 'm1', 'm2', 'm_full', 'sweeps', 'processes'],
  row(request) {
    const { table, inputs } = request;
    const level = Number(inputs.n);
    if ('processes' in inputs) return { processes: inputs.processes };
    if (table.columns.includes('I_m')) return quadratureRow(request);
    if (table.columns.includes('error')) return errorRow(request);
    const rateOfColumn = (column: string): number =>
      rateOf({ level, rule: column === 'rate' ? 'block' : `strategy-${column.at(-1)}` });
    return {
      n: level,
      ...Object.fromEntries(table.columns.slice(1).map((column) => [column, rateOfColumn(column)])),
    };
  },
  isSlow: ({ table, inputs: { n, m } }) =>
    n === undefined ? Number(m) > 320 : Number(n) > (isOnPolygon(table.id) ? 5 : 6),
  canWait: ({ table: { id }, inputs: { n } }) =>
    Number(n) > (id.startsWith('table-4.4') ? 7 : isOnPolygon(id) || id === 'table-4.13' ? 3 : 4),
};
