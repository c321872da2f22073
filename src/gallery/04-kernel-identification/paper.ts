import type { ExperimentDocument, OptionValues } from '../../core/document/schema';
import type { Table } from '../../core/io/types';
import type { Paper, Preset } from '../paper';

export const PAPER_LEVELS = { level1: 8, level2: 5, level3: 2 };

const documentWith = (options: OptionValues): ExperimentDocument => ({
  version: 1,
  kind: 'identification',
  method: 'volterra-identification',
  options,
});

/** x′ = 2(u − x) from rest, for a sum of sines, read by a sensor that gives 20 + x + x²/2 at uneven times. */
function sensorTable(): Table {
  const frequencies = [0.4, 0.9, 1.7, 2.3, 3.1, 4.3, 5.9, 7.3];
  const sum = (term: (w: number) => number): number =>
    frequencies.reduce((all, w, k) => all + (-1) ** k * term(w), 0) / 2;
  const times = Array.from({ length: 320 }, (_, i) => (i + 0.3 * Math.sin(5 * i)) / 10);
  const lagged = (t: number): number =>
    sum((w) => (2 * (2 * Math.sin(w * t) - w * Math.cos(w * t) + w * Math.exp(-2 * t))) / (4 + w * w));
  const values = [
    times,
    times.map((t) => sum((w) => Math.sin(w * t))),
    times.map(lagged).map((x) => 20 + x + (x * x) / 2),
  ];
  return {
    columns: ['time', 'input', 'output'],
    values: values.map((column) => column.map((x) => Number(x.toFixed(4)))),
  };
}

const presets: Preset<ExperimentDocument>[] = [
  {
    id: '04-oscillator',
    title: 'The oscillator, on coarser levels',
    origin: 'paper',
    note: 'Kernels found from one weak chirp predict v″ + 6v′ + 4π²(v + v²) = u for far stronger inputs. T = 1.5 is a stand-in, and 576 unknowns do as well as the paper’s 3,840. Add a little noise, then raise the parameters.',
    document: documentWith({ lambda: 1e-8, lambda2: 3e-8, lambda3: 5e-6 }),
  },
  {
    id: '04-full',
    title: 'Table 2: the paper’s 3,840 unknowns',
    origin: 'paper',
    note: 'The paper’s levels and its parameters for the full matrix. Switch compression on to see it fail at parameters this small.',
    document: documentWith({ ...PAPER_LEVELS, lambda: 7.5e-9, lambda2: 1.5e-8, lambda3: 2e-6 }),
  },
  {
    id: '04-order-2',
    title: 'Table 5: a model of order two',
    origin: 'paper',
    note: 'On coarser levels than the paper’s. Without the third kernel, the errors are at least about twice as large.',
    document: documentWith({ order: 2, lambda: 1e-8, lambda2: 4.5e-6 }),
  },
  {
    id: '04-noise',
    title: 'Table 9: five parameters against 10% noise',
    origin: 'paper',
    note: 'The fine levels of the first two kernels have parameters of their own. The Regularisation view compares one, three and five.',
    document: documentWith({
      ...PAPER_LEVELS,
      noise: 0.1,
      lambda: 1e-6,
      fine1: 1e-3,
      lambda2: 1e-2,
      fine2: 0.6,
      lambda3: 0.4,
    }),
  },
  {
    id: '04-compressed',
    title: 'Compression, at parameters of ours',
    origin: 'designed',
    note: 'At these larger parameters, 39,036 of nearly 15 million entries predict as well as all of them.',
    document: documentWith({ ...PAPER_LEVELS, compress: true, lambda: 1e-4, lambda2: 1e-3, lambda3: 1e-2 }),
  },
  {
    id: '04-table',
    title: 'A recorded table: a lag with a curved sensor',
    origin: 'designed',
    note: 'A made-up stand-in for your own table; its first kernel is 2·exp(−2ξ). The memory and the parameters are chosen from the first three quarters, and the last quarter checks the model.',
    document: { ...documentWith({ noise: 0.02 }), data: { name: 'sensor.csv', table: sensorTable() } },
  },
];

export const paper: Paper<ExperimentDocument> = {
  id: '04',
  title: 'Volterra kernel identification',
  reference: 'brenner2008',
  presets,
  headings: {
    error_uncompressed: 'Full',
    error_compressed: 'Compressed',
    error_second_order_model: 'Order 2',
    error_third_order_model: 'Order 3',
    error_1_parameter: '1 parameter',
    error_3_parameters: '3 parameters',
    error_5_parameters: '5 parameters',
    parameter_count: 'Parameters',
    order_two: 'Order 2',
    order_three: 'Order 3',
    assembly_seconds: 'Seconds to assemble',
    solve_seconds: 'Seconds to solve',
  },
  errata: [
    'The length T of the record is never stated. Values from 1.25 to 1.6 fit the tables best, and none matches them. The parameters belong to physical time, so they change their meaning if it is rescaled.',
    'Compression by rule (25) fails at the paper’s noise-free parameters, where the dropped blocks are not small beside λ. Our Tables 5, 7 and 9 therefore use the full matrix.',
    'The printed κ is garbled. Lemma 6 gives κ = 1, for which the levels 8, 5 and 2 are poorly balanced.',
    'The quadrature of Section 7 has no constants, and with its least orders it would take 2²⁴ cells at the paper’s levels. Here its order is at least 4. It is an option, since the entries of the full matrix are more accurate.',
    'The kernel (16) must be integrated from max(η₁, ξ₁) to T. It has a kink along η₁ = ξ₁ unless the input starts at zero, and the decay in Lemma 6 assumes that it has none.',
    'Both rows of Table 8 are labelled 10%; the second is 20%. One run has e₄ = 5.09e-2 in Tables 2 and 5, but 5.07e-2 in Table 7.',
    'The kernels live on the ordered simplex, so they are n! times the symmetric kernels of textbooks.',
    'The parameters were tuned against the test errors in the paper’s own setting. At T = 1.5 without noise, its five do worse than its three.',
  ],
};
