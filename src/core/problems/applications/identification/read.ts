import type { ExperimentDocument } from '../../../document/schema';
import type { Table } from '../../../io/types';
import type { RealFunction } from '../../../numerics/approximation/interval';
import { Failure } from '../../../support/failure';
import type { ReadProblem } from '../../problem';
import { impulseResponse } from './oscillator';

const LEAST_ROWS = 20;

const INPUT = /^(?:u|in|input)(?:$|[\s_([])/i;

const OUTPUT = /^(?:v|y|out|output)(?:$|[\s_([])/i;

/** One letter says too little by itself: V may be the voltage that drives a system. */
const SPELLED_OUT = /^(?:in|out)/i;

/** Time, input and output: by their headings where those say so, and else in that order. */
function threeColumns({ columns, values }: Table): Table {
  const [input, output] = [INPUT, OUTPUT].map((name) =>
    columns.findIndex((each, k) => k > 0 && name.test(each)),
  );
  const areNamed = input > 0 && output > 0;
  if (!areNamed && values.length !== 3)
    throw new Failure(
      'invalid-document',
      `The table has ${values.length} columns, and identification needs three: time, input and output.${values.length > 3 ? ' Head two of them “input” and “output”.' : ''}`,
    );
  if (values[0].length < LEAST_ROWS)
    throw new Failure(
      'invalid-document',
      `The table has ${values[0].length} rows. To fit a model and to check it takes at least ${LEAST_ROWS}.`,
    );
  const isReversed =
    (output === 1 && SPELLED_OUT.test(columns[1])) || (input === 2 && SPELLED_OUT.test(columns[2]));
  const order = areNamed ? [0, input, output] : isReversed ? [0, 2, 1] : [0, 1, 2];
  return { columns: order.map((k) => columns[k]), values: order.map((k) => values[k]) };
}

export interface IdentificationProblem {
  /** Time, input and output. Without a record, the system is the oscillator. */
  table?: Table;
}

/** The exact solution is the first kernel, which is known for the oscillator alone. */
export function readIdentification(
  _options: unknown,
  { data }: ExperimentDocument,
): ReadProblem<IdentificationProblem, RealFunction> {
  return data?.table
    ? { problem: { table: threeColumns(data.table) }, warnings: [] }
    : { problem: {}, exact: impulseResponse, warnings: [] };
}
