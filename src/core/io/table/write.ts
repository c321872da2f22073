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

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega';
const mathematics = (from: string, commands: string[]): [string, string][] =>
  [...from].map((character, i) => [character, `$${commands[i]}$`]);
const digits = (mark: string): string[] => [...'0123456789'].map((digit) => `${mark}${digit}`);

/** Characters that LaTeX would obey, and those of our labels that it cannot set as they stand. */
const LATEX = new Map<string, string>([
  ...[...'&%$#_{}'].map((character): [string, string] => [character, `\\${character}`]),
  ['\\', '\\textbackslash{}'],
  ['^', '\\textasciicircum{}'],
  ['~', '\\textasciitilde{}'],
  ['\u0303', '\\textasciitilde{}'],
  ...mathematics(
    '<>|[]−×·∞′≈≤≥‖√',
    String.raw`< > | [ ] - \times \cdot \infty ' \approx \le \ge \| \surd`.split(' '),
  ),
  ...mathematics(
    'αβγδεζηθικλμνξοπρςστυφχψω',
    GREEK.split(' ').map((name) => (name === 'o' ? name : `\\${name}`)),
  ),
  ...mathematics('ΓΔΛΦΩℓ', String.raw`\Gamma \Delta \Lambda \Phi \Omega \ell`.split(' ')),
  ...mathematics('₀₁₂₃₄₅₆₇₈₉', digits('_')),
  ...mathematics('⁰¹²³⁴⁵⁶⁷⁸⁹⁻', [...digits('^'), '^-']),
]);

function latexText(text: string): string {
  return [...text.replace(/\s+/g, ' ')].map((character) => LATEX.get(character) ?? character).join('');
}

export function latexTable([header, ...body]: TableRows): string {
  const cell = (value: TableRows[number][number]): string => {
    if (typeof value !== 'number') return latexText(value ?? '');
    if (!Number.isFinite(value)) return Number.isNaN(value) ? '' : `$${value < 0 ? '-' : ''}\\infty$`;
    const rounded = Number.isInteger(value) ? value : Number(value.toPrecision(6));
    const text = rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
    return `$${text.replace(/e\+?(-?\d+)/, ' \\times 10^{$1}')}$`;
  };
  const line = (row: TableRows[number]): string => `  ${row.map(cell).join(' & ')} \\\\\n`;
  return `\\begin{tabular}{${'r'.repeat(header.length)}}\n${line(header)}  \\hline\n${body.map(line).join('')}\\end{tabular}\n`;
}
