/** A line that holds something. */
export interface TextRow {
  /** Counted from 1, as an editor does. */
  line: number;
  text: string;
}

const LINE_BREAK = /\r*\n|\r/g;

/**
 * Lines of a text, kept as offsets into it. With an object and a string for each, the garbage collector makes a long
 * table take more than its share of time.
 */
export class TextRows {
  length = 0;
  private readonly lines: Int32Array;
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;

  private constructor(
    private readonly source: string,
    capacity: number,
  ) {
    [this.lines, this.starts, this.ends] = [0, 1, 2].map(() => new Int32Array(capacity));
  }

  static linesOf(source: string): TextRows {
    const breaks = new RegExp(LINE_BREAK);
    let count = 1;
    while (breaks.test(source)) count++;
    const rows = new TextRows(source, count);
    let start = 0;
    for (let found; (found = breaks.exec(source)); start = breaks.lastIndex)
      rows.push(rows.length + 1, start, found.index);
    rows.push(rows.length + 1, start, source.length);
    return rows;
  }

  /** No rows, and room for as many as these. */
  empty(): TextRows {
    return new TextRows(this.source, this.length);
  }

  lineAt(i: number): number {
    return this.lines[i];
  }

  textAt(i: number): string {
    const text = this.source.slice(this.starts[i], this.ends[i]);
    return text.includes('\n') || text.includes('\r') ? text.replace(LINE_BREAK, ' ') : text;
  }

  at(i: number): TextRow {
    return { line: this.lineAt(i), text: this.textAt(i) };
  }

  slice(from: number, to: number): TextRow[] {
    const first = Math.max(0, from);
    return Array.from({ length: Math.min(to, this.length) - first }, (_, i) => this.at(first + i));
  }

  /** Appends rows `first` to `last` of the same text as one row, joined by spaces. */
  add(other: TextRows, first: number, last = first): void {
    this.push(other.lines[first], other.starts[first], other.ends[last]);
  }

  filter(keeps: (i: number) => boolean): TextRows {
    const kept = this.empty();
    for (let i = 0; i < this.length; i++) if (keeps(i)) kept.add(this, i);
    return kept;
  }

  /** −1 if no row passes. */
  findIndex(passes: (i: number) => boolean): number {
    return this.lines.subarray(0, this.length).findIndex((_, i) => passes(i));
  }

  private push(line: number, start: number, end: number): void {
    this.lines[this.length] = line;
    this.starts[this.length] = start;
    this.ends[this.length++] = end;
  }
}
