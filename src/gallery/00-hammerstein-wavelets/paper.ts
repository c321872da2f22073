import type { Paper, Preset } from '../paper';

interface Example {
  number: string;
  title: string;
  integrand: string;
  exact: string;
  guess: string;
  note: string;
}

const EXAMPLES: Example[] = [
  {
    number: '3.8',
    title: 'smooth kernel, u²',
    integrand: 'exp(s+t) * u(s)^2',
    exact: 'cos(t)',
    guess: '1',
    note: 'There is a second solution. Start from the guess 0 to find it.',
  },
  {
    number: '3.9',
    title: 'inverse square root, sin u',
    integrand: 'sin(u(s)) / sqrt(abs(t-s))',
    exact: 'asin(t^3)',
    guess: 't^2',
    note: 'The kernel is strong: augmentation from the coarse level 3 loses its order here.',
  },
  {
    number: '4.7',
    title: 'smooth kernel, u²',
    integrand: 'sin(pi*(s+t)) * u(s)^2',
    exact: 'sin(pi*t)',
    guess: '0.5',
    note: 'For a smooth kernel the entries fall fast with the level, even on the diagonal.',
  },
  {
    number: '4.8',
    title: 'log kernel, cos u',
    integrand: 'log(abs(t-s)) * cos(u(s))',
    exact: 'acos(t^2)',
    guess: 'pi/2',
    note: 'The large entries form fingers, where a functional meets a wavelet at the singularity.',
  },
  {
    number: '4.9',
    title: 'log kernel, u²',
    integrand: 'log(abs(t-s)) * u(s)^2',
    exact: 't^(3/2)',
    guess: 't',
    note: 'u is not smooth at 0, but the method expands z = u² = t³, which is.',
  },
  {
    number: '4.10',
    title: 'smooth kernel, arctan u',
    integrand: 'sin(s+t) * atan(u(s))',
    exact: 'exp(t)',
    guess: '2',
    note: 'The nonlinearity is mild, so a frozen Jacobian converges quickly too.',
  },
];

const presets = EXAMPLES.map(({ number, title, integrand, exact, guess, note }): Preset => ({
  id: `00-${number}`,
  title: `Example ${number}: ${title}`,
  origin: 'paper',
  note,
  document: {
    version: 1,
    kind: 'equation',
    equation: `u(t) - lambda*int(${integrand}, s, 0, 1) = f(t)`,
    parameters: { lambda: 1 },
    exact,
    guess,
    method: 'wavelet-collocation',
    options: { level: 8, order: 2, compress: true },
    compare: [{ method: 'wavelet-augmentation' }],
  },
}));

export const paper: Paper = {
  id: '00',
  title: 'Wavelet collocation and multilevel augmentation',
  reference: 'kaneko2012',
  presets,
  headings: {
    secondsNewton: 'seconds, Newton',
    secondsQuasiNewton: 'seconds, frozen',
    newton: 'Newton steps',
    quasiNewton: 'steps, frozen',
    nonzeros: 'entries kept',
  },
  errata: [
    'Theorem 2.2 prints ν(2^(i′−i) + 1) for i′ ≥ i, which would keep 67,776 entries at N = 512. Table 5 has 50,720. With 2^−|i−i′| in its place, the count is Table 5’s less 16 at every N.',
    'The text sends Examples 4.9 and 4.10 to Tables 8 and 9. The captions are right: Tables 9 and 7.',
    'The solutions are not unique, and the paper gives no starting values. Each preset carries a rough guess that leads to the paper’s solution.',
    'The paper’s times grow like N², even for its fast methods. Ours are measured on this machine, to assemble and solve.',
  ],
};
