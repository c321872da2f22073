import type { Paper, Preset } from '../paper';

const common = {
  version: 1,
  kind: 'equation',
  domain: [0, 1] as [number, number],
  method: 'hyperbolic-cross',
} as const;
const THREE_PIECES =
  '(step(1/3 - t) + delta*max(0, 6*t - 3)^2*step(2/3 - t) + 2*step(t - 2/3))*u(t) + int(u(s)/(t - s)^(1/4), s, 0, t) = f(t)';

const presets: Preset[] = [
  {
    id: '19-A',
    title: 'Example A, ours: a layer at the end of the ill-posed piece',
    origin: 'designed',
    note: 'The coefficient is at most δ on [⅓, ⅔]. Regularisation pulls the solution to zero just left of ⅔, so the L² error falls only like δ^0.4. The paper has no example.',
    document: {
      ...common,
      equation: THREE_PIECES,
      parameters: { delta: 0.001 },
      exact: 't + t^2',
      options: { level: 6 },
    },
  },
  {
    id: '19-B',
    title: 'Example B, ours: no layer',
    origin: 'designed',
    note: 'This solution vanishes at ⅔, so it meets the source condition, and the error falls at least like √δ.',
    document: {
      ...common,
      equation: THREE_PIECES,
      parameters: { delta: 0.003 },
      exact: '3*t*(2 - 3*t)',
      options: { level: 6 },
    },
  },
  {
    id: '19-sweeps',
    title: 'The well-posed scheme alone, on an example of ours',
    origin: 'designed',
    note: 'Lower p to 0.01: the sweeps diverge and the error grows, which is why a small coefficient needs regularising. Then raise the bound δ above p.',
    document: {
      ...common,
      equation: 'p*u(t) + int((t - s)^(alpha - 1)*u(s), s, 0, t) = f(t)',
      domain: [0, 1 / 3],
      parameters: { p: 1, alpha: 0.75 },
      exact: 't + t^2',
    },
  },
];

export const paper: Paper = {
  id: '19',
  title: 'Ill-posed Volterra equations of the third kind',
  reference: 'pereverzev',
  presets,
  headings: {
    delta: 'δ',
    'error_alpha_0.75': 'Error, α = ¾',
    'error_alpha_0.5': 'Error, α = ½',
    error_first: 'Error on [0, ⅓]',
    error_middle: 'Error on [⅓, ⅔]',
    error_last: 'Error on [⅔, 1]',
    error_total: 'Error on [0, 1]',
  },
  errata: [
    'The paper has no numerical example and fixes no constants. The examples, the reference values and the defaults are ours.',
    'Formula (48) divides by p twice: its history integrals need the kernel h, not h/p.',
    'Rule (29) with the constant 1 asks for a million functions at δ = 0.01. We take 100, and cap the level.',
    'The cross has rank 3·2^(m−1), so at a fixed level the discrepancy has a floor, and the rule never stops if d·δ is below it.',
    'In the class of operators, (I − H)⁻¹ should be (I + H)⁻¹. The adjoint in Lemma 1 integrates from t to b, and L₂(t₁, 1) in Section 4 should be L₂(t₂, 1).',
  ],
};
