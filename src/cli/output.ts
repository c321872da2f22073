import type { Terminal } from './command';

export function printJson(terminal: Terminal, value: unknown): void {
  terminal.out(`${JSON.stringify(value)}\n`);
}

/** Lines of aligned columns. */
export function alignedTable(rows: readonly (readonly string[])[], indent = ''): string {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  return rows
    .map((row) => `${indent}${row.map((cell, i) => cell.padEnd(widths[i])).join('  ')}`.trimEnd() + '\n')
    .join('');
}

export function printWarnings(terminal: Terminal, warnings: Iterable<string>): void {
  for (const warning of warnings) terminal.error(`Warning: ${warning}\n`);
}

/** Text is quoted where needed, and kept from being read as a spreadsheet's formula. */
export function csv(rows: readonly (readonly (string | number | null)[])[]): string {
  const field = (cell: string | number | null): string => {
    if (typeof cell !== 'string') return String(cell ?? '');
    const text = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
    return /[",\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(field).join(',')}\n`).join('');
}
