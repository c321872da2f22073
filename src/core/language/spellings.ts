// The names that the language's functions go by, in print and in other programs.

import { FUNCTIONS } from './functions';

export interface Spelling {
  name: string;
  /** A first argument that it fixes, as J0 does. */
  first?: number;
  /**
   * Documents of format version 1 may use this word as a name of their own, or as a product of letters. So it is a
   * function only where it can be neither.
   */
  yields?: boolean;
}

const USUAL = { ln: 'log', sgn: 'sign', heaviside: 'step', expint: 'E1', mittagleffler: 'ml', mlf: 'ml' };

/** A name that is not in the table of functions is written out by `builtInCall`. */
const YIELDING = {
  floor: 'floor', ceil: 'ceil ceiling', sinc: 'sinc', sincpi: 'sincpi', normpdf: 'normpdf dnorm', normcdf: 'normcdf pnorm ndtr',
  cosh: 'ch', sinh: 'sh', tanh: 'th', coth: 'cth', tan: 'tg', cot: 'ctg cotg cotan', atan: 'arctg', csc: 'cosec', log10: 'lg',
  step: 'unitstep heavisidetheta', abs: 'fabs absolute', max: 'maximum pmax fmax', min: 'minimum pmin fmin', E1: 'exp1',
  besselj: 'jv jn', bessely: 'yv yn', besseli: 'iv', besselk: 'kv kn', ml: 'mittaglefflere',
  factorial: 'factorial', mod: 'mod', power: 'power', divide: 'rational', square: 'square', expintegrale: 'expintegrale expn',
}; // prettier-ignore

function spellings(): Map<string, Spelling> {
  const all = new Map<string, Spelling>();
  for (const name of FUNCTIONS.keys()) {
    all.set(name.toLowerCase(), { name });
    if (/^a(sin|cos|tan|cot|sec|csc)h?$/.test(name))
      for (const prefix of ['arc', 'ar']) all.set(prefix + name.slice(1), { name });
  }
  for (const [spelling, name] of Object.entries(USUAL)) all.set(spelling, { name });
  for (const [name, words] of Object.entries(YIELDING))
    for (const word of words.split(' ')) all.set(word, { name, yields: true });
  for (const kind of 'jyik')
    for (const first of [0, 1])
      for (const prefix of ['', 'bessel'])
        all.set(`${prefix}${kind}${first}`, { name: `bessel${kind}`, first });
  return all;
}

const SPELLINGS = spellings();

/** Case and underscores do not matter, but for a letter with a digit, and for two letters: K0 is Bessel's, and k0 and K_n are free. */
export function lookUpFunction(word: string): Spelling | undefined {
  if (word.length === 1 || /^[a-ik-z]_?\d$/.test(word)) return undefined;
  const plain = word.toLowerCase().replaceAll('_', '');
  const found = SPELLINGS.get(word) ?? SPELLINGS.get(plain);
  return found?.yields && plain.length <= 3 && plain !== word && word !== 'Mod' ? undefined : found;
}

/** Function names that are also common names of parameters. They are functions only before a bracket. */
export function needsBrackets(word: string): boolean {
  return (
    /^(gamma|beta|step|ml|[a-z]_?\d)$/i.test(word) ||
    (!!lookUpFunction(word)?.yields && !/^(ch|sh|tg|ctg|cth|arctg|lg)$/.test(word))
  );
}

/** What a name means after a module's, as in np.sinc or stats.norm.pdf. */
export function unqualified(path: string): string {
  const [name, owner] = path.split('.').reverse();
  if (owner === 'norm') return `norm${name}`;
  if (name === 'sinc' && /^(np|numpy|special|jnp|torch)$/.test(owner)) return 'sincpi';
  return /^[iyk][01]$/.test(name) ? name.toUpperCase() : name === 'E' ? 'e' : name === 'oo' ? 'inf' : name;
}
