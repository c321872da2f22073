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
