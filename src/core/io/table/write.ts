/** A table to write: its first row is the header. */
export type TableRows = readonly (readonly (string | number | null)[])[];

/** Text is quoted where needed, and kept from being read as a spreadsheet's formula. */
export function csv(rows: TableRows): string {
  const field = (cell: TableRows[number][number]): string => {
    if (typeof cell !== 'string') return String(cell ?? '');
    const text = /^(\s*[=+\-@]|[\t\r])/.test(cell) ? `'${cell}` : cell;
    return /[",;\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(field).join(',')}\n`).join('');
}
