const LOWER =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega';
const UPPER = 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega';
const GLYPHS = 'αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ';

/** Greek letters by name. A name is the same letter whether typed as `lambda`, `\lambda` or `λ`. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  `${LOWER} ${UPPER}`.split(' ').map((name, i) => [name, GLYPHS[i]]),
);

export const GREEK_NAMES: ReadonlyMap<string, string> = new Map([
  ...[...GREEK].map(([name, glyph]): [string, string] => [glyph, name]),
  ['ϕ', 'phi'],
  ['ϵ', 'epsilon'],
  ['ϑ', 'theta'],
  ['µ', 'mu'],
]);

/** A name as plain text shows it: λ for lambda. */
export function displayName(name: string): string {
  return name.replace(/^[A-Za-z]+/, (stem) => GREEK.get(stem) ?? stem).replaceAll("'", '′');
}

/** A letter, perhaps with a subscript: what a function or a variable is usually called. */
export const isShortName = (name: string): boolean =>
  GREEK.has(name.split('_')[0]) || /^[A-Za-z](\d+|_\w+)?'*$/.test(name);
