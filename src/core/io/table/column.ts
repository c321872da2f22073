import { isMissing, readNumeral, whyNoNumber, type Mark } from './numbers';
import { quoted, rowFailure } from './sheet';

interface Witness {
  line: number;
  cell: string;
}

const OTHER = { '.': ',', ',': '.' } as const;

/** Reads the cells of a column. What 1,234 means is settled at the end, by what the other cells show. */
export class ColumnReader {
  private readonly values: number[] = [];
  /** The first cell that leaves no doubt of its decimal mark. */
  private sure?: Witness & { mark: Mark };
  private isGrouped = false;
  private readonly doubtful: Partial<Record<Mark, Witness & { indices: number[] }>> = {};

  constructor(
    private readonly file: string,
    private readonly label: string,
  ) {}

  get mark(): Mark | undefined {
    return this.sure?.mark;
  }

  add(line: number, cell = ''): void {
    const numeral = readNumeral(cell);
    if (!numeral || !Number.isFinite(numeral.value))
      throw isMissing(cell)
        ? rowFailure(this.file, line, `column ${this.label} has no value. Fill it in, or delete the row.`)
        : this.failure({ line, cell }, whyNoNumber(cell));
    const { value, mark, isAmbiguous, isGrouped } = numeral;
    if (mark && isAmbiguous)
      (this.doubtful[mark] ??= { line, cell, indices: [] }).indices.push(this.values.length);
    else if (mark && mark !== (this.sure ??= { line, cell, mark }).mark)
      throw this.failure(
        { line, cell },
        `has another decimal mark than ${quoted(this.sure.cell)} in row ${this.sure.line}. Use one throughout.`,
      );
    this.isGrouped ||= isGrouped === true;
    this.values.push(value);
  }

  /** `usual` is the decimal mark of the rest of the table, if that is known. */
  finish(usual: Mark | undefined): number[] {
    const decimal = this.mark ?? usual;
    for (const mark of ['.', ','] as const) {
      const doubt = this.doubtful[mark];
      if (!doubt || mark === decimal) continue;
      if (!this.isGrouped || decimal !== OTHER[mark])
        throw this.failure(
          doubt,
          `is ambiguous: its ${mark === ',' ? 'comma' : 'point'} may be a decimal mark or separate thousands. Save the numbers without separators of thousands, and with decimal points and commas between the cells.`,
        );
      for (const i of doubt.indices) this.values[i] = Math.round(1000 * this.values[i]);
    }
    return this.values;
  }

  private failure({ line, cell }: Witness, cause: string): Error {
    return rowFailure(this.file, line, `${quoted(cell)} in column ${this.label} ${cause}`);
  }
}
