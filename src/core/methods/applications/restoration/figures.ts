import type { Raster } from '../../../io/types';
import { busiestRegion, type Region } from '../../../problems/applications/image/channel';
import { formatNumber } from '../../../support/format';
import type { Figure, FigureArtifact, FigureSeries } from '../../descriptor/figure';
import type { Compared } from './restore';

const DETAIL_SIDE = 96;
const MOST_POINTS = 3000;
const MOST_SIGNALS = 3;

export function restorationFigures(done: Compared): FigureArtifact[] {
  const { subject, blurred, shape } = done;
  const rule = [...(blurred ? [qualityFigure(done)] : []), balanceFigure(done)];
  if (!subject.picture) return [linesFigure(done), ...rule];
  const [width, height] = shape.size;
  return [
    {
      id: 'pictures',
      view: 'Solution',
      title: `Before and after${shape.isStandIn ? ', on a stand-in chart' : ''}`,
      caption: 'Detail wider than about σ comes back, at the price of ripples beside sharp edges.',
      draw: () => pictures(stagesOf(done)),
    },
    ...(width > 2 ? [linesFigure(done)] : []),
    ...rule,
    ...(Math.max(width, height) > DETAIL_SIDE ? [detailFigure(done)] : []),
  ];
}

type Images = NonNullable<Figure['images']>;

const pictures = (images: Images): Figure => ({ x: { title: '' }, y: { title: '' }, series: [], images });

function stagesOf({ subject, blurred, restored }: Compared): Images {
  const score = (psnr: number): string => (blurred ? `, ${psnr.toFixed(2)} dB` : '');
  return [
    { label: blurred ? 'Original' : 'As given', raster: subject.picture! },
    ...(blurred
      ? [{ label: `Blurred${score(blurred.psnr)}`, raster: blurred.raster!, file: 'blurred.png' }]
      : []),
    { label: `Restored${score(restored.psnr)}`, raster: restored.raster!, file: 'restored.png' },
  ];
}

function detailFigure(done: Compared): FigureArtifact {
  return {
    id: 'detail',
    view: 'Solution',
    title: 'A detail, enlarged',
    caption: 'This is the part that varies most: what is much finer than σ stays merged, whatever λ₁ is.',
    draw() {
      const region = busiestRegion(done.subject.plane(0), [DETAIL_SIDE, DETAIL_SIDE]);
      return pictures(
        stagesOf(done).map(({ label, raster }) => ({
          label: label.split(',')[0],
          raster: cut(raster, region),
        })),
      );
    },
  };
}

function cut(whole: Raster, { left, top, width, height }: Region): Raster {
  const rgba = new Uint8ClampedArray(4 * width * height);
  for (let y = 0; y < height; y++) {
    const at = 4 * ((top + y) * whole.width + left);
    rgba.set(whole.rgba.subarray(at, at + 4 * width), 4 * y * width);
  }
  return { width, height, rgba };
}

function linesFigure({ subject, blurred, restored, row, shape }: Compared): FigureArtifact {
  const { table, channels } = subject;
  const [width] = shape.size;
  const stride = Math.ceil(width / MOST_POINTS);
  const thinned = (values: ArrayLike<number>): number[] =>
    Array.from(values).filter((_, i) => i % stride === 0);
  const shown = channels.slice(0, table ? MOST_SIGNALS : 1);
  return {
    id: 'lines',
    view: 'Solution',
    title: table ? `Before and after${shape.isStandIn ? ', on a stand-in signal' : ''}` : `Along row ${row}`,
    caption: table
      ? `The blur lowers and widens each peak, and the restoration raises it again${shown.length < channels.length ? `; the first ${MOST_SIGNALS} signals are drawn` : ''}.`
      : 'Wide features regain their height and narrow ones do not; the overshoot beside an edge is clipped in the picture.',
    draw() {
      const x = thinned(table?.values[0] ?? Array.from({ length: width }, (_, i) => i));
      const series = shown.flatMap(({ name }, c): FigureSeries[] => {
        const label = (stage: string): string => (shown.length > 1 ? `${name}, ${stage}` : stage);
        const given =
          table?.values[c + 1] ?? subject.plane(c).values.subarray(row * width, (row + 1) * width);
        return [
          { label: label(blurred ? 'original' : 'as given'), x, y: thinned(given), style: 'guide' },
          ...(blurred ? [{ label: label('blurred'), x, y: thinned(blurred.lines[c]) }] : []),
          { label: label('restored'), x, y: thinned(restored.lines[c]) },
        ];
      });
      return {
        x: { title: table?.columns[0] ?? 'column' },
        y: { title: shown.length > 1 ? 'value' : shown[0].name },
        series,
      };
    },
  };
}

/** A curve over the rule's grid with its choice marked, and the λ₁ in use if that is another. */
function overGrid({ rule, lambda }: Compared, label: string, values: (number | null)[]): FigureSeries[] {
  const { trials, choice } = rule();
  const known = values.filter((value) => value !== null);
  const extent = known.length > 0 ? [Math.min(...known), Math.max(...known)] : [];
  const inUse: FigureSeries = { label: 'in use', x: [lambda, lambda], y: extent, style: 'faint' };
  return [
    { label, x: trials.lambdas, y: values, style: 'marked' },
    {
      label: `the rule’s choice, ${formatNumber(choice, 3)}`,
      x: [choice],
      y: [values[trials.lambdas.indexOf(choice)] ?? null],
      style: 'points',
    },
    ...(lambda === choice ? [] : [inUse]),
  ];
}

function qualityFigure(done: Compared): FigureArtifact {
  return {
    id: 'quality',
    view: 'Regularisation',
    title: 'Quality against λ₁',
    caption:
      'Noise wins on the left and blur on the right; the rule chooses without seeing this curve, which needs the original.',
    draw: () => ({
      x: { title: 'λ₁', log: true },
      y: { title: `PSNR${done.rule().isWhole ? '' : ' of the busiest part'}, dB` },
      series: overGrid(done, 'PSNR', done.rule().trials.psnr(done.subject)),
    }),
  };
}

function balanceFigure(done: Compared): FigureArtifact {
  return {
    id: 'balance',
    view: 'Regularisation',
    title: 'The balancing rule',
    caption:
      'The rule takes the last λ₁ under the dashed line: its solution differs from all sharper ones by no more than noise could explain.',
    draw() {
      const { lambdas, spreads } = done.rule().trials;
      const { c2 } = done.options;
      return {
        x: { title: 'λ₁', log: true },
        y: { title: 'max ‖vⱼ − vᵢ‖ λᵢ / 12δ', log: true },
        series: [
          ...overGrid(
            done,
            'spread',
            spreads.map((spread) => spread || null),
          ),
          { label: 'c₂', x: [lambdas[0], lambdas.at(-1)!], y: [c2, c2], style: 'guide' },
        ],
      };
    },
  };
}
