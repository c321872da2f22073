import type { AnyDocument } from '../../core/document/schema';
import { csv } from '../../core/io/table/write';
import { methodOf } from '../../core/methods/catalogue';
import { seriesOf, studiedFor, type Series } from '../../core/methods/comparisons';
import { requireFit } from '../../core/methods/descriptor/cost';
import { studyOf, studySizes, type StudyRange } from '../../core/studies/convergence';
import { fittedSlope, type ConvergencePoint } from '../../core/studies/convergence-points';
import { attempt, Failure, isNoAnswer } from '../../core/support/failure';
import { formatCount, formatError, formatSeconds } from '../../core/support/format';
import { sentencesOf } from '../../core/support/warning';
import { usageError } from '../arguments';
import { CSV_FLAG, JSON_FLAG, type Command, type Terminal } from '../command';
import { DOCUMENT_FLAGS, documentFrom } from '../input';
import { alignedTable, printJson, printWarnings } from '../output';
import { showingPlace } from '../place';
import { INPUT_USAGE } from '../source';
import { numberIn } from '../values';

type Row = Pick<ConvergencePoint, 'size' | 'n' | 'nonzeros' | 'error' | 'seconds'> & { order: number | null };

interface Study {
  method: string;
  label: string;
  /** The option whose values are the rows' `size`. */
  option: string;
  estimated: boolean;
  predictedOrder: number | null;
  fittedOrder: number | null;
  rows: Row[];
  warnings: string[];
}

export const convergeCommand: Command = {
  usage: INPUT_USAGE,
  summary: 'error, order, entries and time against N',
  operands: 1,
  flags: {
    ...DOCUMENT_FLAGS,
    compare: { value: 'ID,…', help: 'further methods' },
    from: { value: 'SIZE', help: 'the first value of the option that refines the method' },
    to: { value: 'SIZE', help: 'its last value (default: the document’s)' },
    ...JSON_FLAG,
    ...CSV_FLAG,
  },
  async run(args, terminal) {
    const document = await documentFrom(args, terminal);
    if (args.has('compare'))
      document.compare = args.all('compare').flatMap((list) => list.split(',').map((method) => ({ method })));
    const [from, to] = ['from', 'to'].map((flag) =>
      args.has(flag) ? numberIn(args.last(flag)!, flag) : undefined,
    );
    const studies = showingPlace(document, () =>
      seriesOf(withOptionsForStandIn(document)).map((series) => study(series, { from, to }, terminal)),
    );
    if (args.has('json')) return printJson(terminal, { studies });
    const columns = ['size', 'n', 'error', 'order', 'nonzeros', 'seconds'] as const;
    const records = studies.flatMap(({ label, rows }) =>
      rows.map((row) => [label, ...columns.map((column) => row[column])]),
    );
    terminal.out(
      args.has('csv') ? csv([['method', ...columns], ...records]) : studies.map(forPeople).join('\n'),
    );
    printWarnings(
      terminal,
      studies.flatMap(({ warnings }) => warnings),
    );
  },
};

/** Options given beside `auto`, which has none, are meant for the method that stands in for it. */
function withOptionsForStandIn(document: AnyDocument): AnyDocument {
  const shown = { ...document, method: studiedFor(methodOf(document)).id };
  // A series drops the options that its method does not know, so a typo must be caught here.
  studyOf(shown);
  return shown;
}

function study({ label, document }: Series, range: StudyRange, { progress }: Terminal): Study {
  const subject = studyOf(document);
  const { method, order, costAt, pointAt } = subject;
  const { option } = subject.refinement;
  const sizes = studySizes(subject, range);
  if (sizes.length === 0) throw usageError(`No value of ${option} lies between --from and --to.`);
  requireFit(costAt(sizes.at(-1)!), method);
  const warnings = new Set(sentencesOf(subject.warnings));
  const points = sizes.flatMap((size) => {
    progress?.(`${label}: ${option} = ${size} of ${sizes.at(-1)}`);
    const point = attempt(() => pointAt(size));
    if (!(point instanceof Failure)) return [point];
    if (!isNoAnswer(point.code) || size === sizes.at(-1)) throw point;
    warnings.add(`At ${option} = ${size}: ${point.message}`);
    return [];
  });
  points.at(-1)!.warnings.forEach(({ message }) => warnings.add(message));
  const orderOver = (some: ConvergencePoint[]): number | null => {
    const slope = fittedSlope(some, 'error');
    return slope === undefined ? null : -slope;
  };
  return {
    method: method.id,
    label,
    option,
    estimated: points[0].estimated,
    predictedOrder: order ?? null,
    fittedOrder: orderOver(points),
    rows: points.map(({ size, n, error, nonzeros, seconds }, i) => ({
      size,
      n,
      error,
      order: orderOver(points.slice(Math.max(0, i - 1), i + 1)),
      nonzeros,
      seconds,
    })),
    warnings: [...warnings],
  };
}

function forPeople({ label, option, estimated, predictedOrder, fittedOrder, rows }: Study): string {
  const table = alignedTable([
    [option, 'N', estimated ? 'estimate' : 'error', 'order', 'entries', 'time'],
    ...rows.map(({ size, n, error, order, nonzeros, seconds }) => [
      String(size),
      formatCount(n),
      error === null ? '' : formatError(error, 5),
      order?.toFixed(2) ?? '',
      formatCount(nonzeros),
      formatSeconds(seconds),
    ]),
  ]);
  return `${label}\n${table}Fitted order ${fittedOrder?.toFixed(2) ?? 'none'}${predictedOrder === null ? '' : `, predicted ${predictedOrder.toFixed(2)}`}\n`;
}
