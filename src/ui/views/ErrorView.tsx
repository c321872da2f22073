import type { Data } from 'plotly.js';
import type { ReactNode } from 'react';
import { findMethod } from '../../core/methods/catalogue';
import { isUncompressed } from '../../core/methods/comparisons';
import type { ViewModel } from '../../core/presentation/view-model';
import { fittedSlope, type ConvergencePoint } from '../../core/studies/convergence-points';
import { formatCount, formatNumber } from '../../core/support/format';
import { Segmented } from '../controls/Segmented';
import { Plot } from '../plots/Plot';
import { cssColour, MAGNITUDE_RAMP, rampColour, useMethodColour, usePalette } from '../plots/palette';
import { plainText } from '../plots/text';
import { usePlotSettings } from '../store/store';
import { useStudy, type StudyCurve } from '../store/study';
import { Absent, Card, type ViewProps } from './Card';
import { Figures } from './Figures';

/** `auto` has a stand-in for its study, unless it regularised: then no size makes the error small. */
export function hasStudy({ method, unknowns, figures }: ViewModel): boolean {
  return (
    findMethod(method).refinement !== undefined ||
    (unknowns.length > 0 && !figures.some(({ view }) => view === 'Regularisation'))
  );
}

export function ErrorView({ picture }: ViewProps): ReactNode {
  const curves = useStudy((state) => state.curves);
  return (
    <>
      {curves.map(
        ({ label, remark }) =>
          remark && (
            <p key={label} className="hint">
              <b>{label} lacks some points.</b> {remark}
            </p>
          ),
      )}
      <div className="grid">
        {hasStudy(picture) && (
          <>
            <StudyCard quantity="error" />
            <RaceCard />
            <StudyCard quantity="nonzeros" />
            <StudyCard quantity="seconds" />
          </>
        )}
        {picture.iterations.length > 0 && <ResidualCard picture={picture} />}
        <Figures picture={picture} view="Error" />
      </div>
    </>
  );
}

const QUANTITIES = {
  error: { title: 'Error against N', axis: 'largest error' },
  nonzeros: { title: 'Entries against N', axis: 'matrix entries' },
  seconds: { title: 'Time against N', axis: 'seconds' },
};

const SYMBOLS = [
  'circle',
  'square-open',
  'diamond-open',
  'triangle-up-open',
  'x-thin-open',
  'star-open',
] as const;

const signed = (x: number, digits: number): string => x.toFixed(digits).replace('-', '−');

/** A browser's clock reads 0 below a tenth of a millisecond. */
const secondsOf = ({ seconds }: ConvergencePoint): number => Math.max(seconds, 1e-4);

const errorWord = (points: ConvergencePoint[]): string => (points[0]?.estimated ? 'estimate' : 'error');

function lookOf({ method, options }: StudyCurve['document'], color: string, index: number): object {
  return {
    line: { color, width: 2, dash: isUncompressed(findMethod(method), options) ? 'dot' : 'solid' },
    marker: { symbol: SYMBOLS[index % SYMBOLS.length], size: index === 0 ? 6 : 9 },
  };
}

/** What each method's accuracy costs. */
function RaceCard(): ReactNode {
  const { curves, status } = useStudy();
  const colours = useCurveColours(curves);
  const traces = curves.map(({ label, document, points }, i): Data => ({
    type: 'scatter',
    mode: 'lines+markers',
    x: points.map(secondsOf),
    y: points.map(({ error }) => error),
    text: points.map(({ n }) => formatCount(n)),
    name: plainText(label),
    meta: plainText(`${label}: ${errorWord(points)}`),
    ...lookOf(document, colours[i], i),
    hovertemplate: 'N = %{text}<br>%{y:.2e} in %{x:.2g} s<extra></extra>',
  }));
  return (
    <Card title="Error against time" aside="lower left is better">
      <div className="fill" data-stale={status === 'waiting'}>
        <Plot
          label="Error against time"
          traces={traces}
          x={{ title: 'seconds', type: 'log', dtick: 1 }}
          y={{
            title: curves.some(({ points }) => points[0]?.estimated) ? 'estimated error' : 'error',
            type: 'log',
          }}
        />
      </div>
    </Card>
  );
}

export function StudyCard({ quantity }: { quantity: keyof typeof QUANTITIES }): ReactNode {
  const { curves, status } = useStudy();
  const colours = useCurveColours(curves);
  const { title, axis } = QUANTITIES[quantity];
  const [{ scale: choice }, change] = usePlotSettings(title);
  const isError = quantity === 'error';
  const byDegree = curves.map(({ document }) => findMethod(document.method).refinement?.stride !== undefined);
  // Exponential convergence is a straight line against N itself.
  const scale =
    !isError || !byDegree.includes(true) ? 'log' : (choice ?? (byDegree.includes(false) ? 'log' : 'linear'));

  // Variants of the first curve's method need not repeat its name.
  const shortened = (label: string, i: number): string =>
    i > 0 &&
    !curves[i].isPinned &&
    curves.every(({ document }) => document.method === curves[0].document.method)
      ? label.replace(/^[^,]*, /, '')
      : label;
  const traces = curves.flatMap(({ label, document, points, order }, i): Data[] => {
    const slope = fittedSlope(points, quantity);
    const predicted = isError && order !== undefined && Number.isFinite(order) ? order : undefined;
    const isExponential = isError && byDegree[i] && predicted === undefined;
    let remark =
      isError && points.at(-1)?.atRounding && (slope === undefined || isExponential)
        ? ': reaches rounding'
        : '';
    if (slope !== undefined && !remark)
      remark = `: slope ${signed(slope, 2)}${predicted === undefined ? '' : `, theory ${signed(-predicted, 2).replace(/\.?0+$/, '')}`}`;
    const x = points.map((point) => point.n);
    const color = colours[i];
    const curve: Data = {
      type: 'scatter',
      mode: 'lines+markers',
      x,
      y: points.map((point) => (quantity === 'seconds' ? secondsOf(point) : point[quantity])),
      name: plainText(shortened(label, i) + remark),
      meta: plainText(`${label}: ${isError ? errorWord(points) : axis}`),
      legendgroup: String(i),
      ...lookOf(document, color, i),
      hovertemplate: 'N = %{x:,}<br>%{y:.3e}<extra></extra>',
    };
    const measured = points.filter((point) => point.error && !point.atRounding).slice(-5);
    const last = measured.at(-1);
    if (predicted === undefined || !last || measured.length < 2) return [curve];
    const guide = {
      x: measured.map(({ n }) => n),
      y: measured.map(({ n }) => (last.error! / 3) * (last.n / n) ** predicted),
    };
    return [
      curve,
      {
        type: 'scatter',
        mode: 'lines',
        ...guide,
        name: plainText(`${label}, theory`),
        legendgroup: String(i),
        showlegend: false,
        hoverinfo: 'skip',
        line: { color, width: 1, dash: 'dash' },
      },
    ];
  });
  const isEstimated = isError && curves.some(({ points }) => points[0]?.estimated);
  const ticks = powersOfTwo(curves.flatMap(({ points }) => points.map((point) => point.n)));
  const aside =
    isError && byDegree.includes(true) ? (
      <Segmented
        label="Scale of N"
        choices={SCALES}
        value={scale}
        onChange={(next) => change({ scale: next, zoom: undefined })}
      />
    ) : (
      isError && curves.some(({ order }) => order !== undefined) && 'dashed: theory'
    );
  return (
    <Card title={title} aside={aside}>
      <div className="fill" data-stale={status === 'waiting'} data-study={status}>
        {status === 'done' && curves.every(({ points }) => points.length === 0) ? (
          <Absent>{curves[0]?.remark}</Absent>
        ) : (
          <Plot
            label={title}
            traces={traces}
            x={
              scale === 'log'
                ? { title: 'N', type: 'log', tickvals: ticks, ticktext: ticks.map(formatCount) }
                : { title: 'N' }
            }
            y={{ title: isEstimated ? 'estimated error' : axis, type: 'log' }}
          />
        )}
      </div>
    </Card>
  );
}

const SCALES = [
  ['log', 'log N'],
  ['linear', 'N'],
] as const;

/** A curve has its method's colour, unless an earlier curve that is not just its full variant has taken it. */
function useCurveColours(curves: readonly StudyCurve[]): string[] {
  const colourOf = useMethodColour();
  const { series, muted } = usePalette();
  const own = curves.map(({ document }) => colourOf(document.method));
  const spare = series.filter((colour) => !own.includes(colour));
  return curves.map(({ document, isPinned }, i) => {
    if (isPinned) return muted;
    const isTaken = own.indexOf(own[i]) < i && !isUncompressed(findMethod(document.method), document.options);
    return (isTaken && spare.shift()) || own[i];
  });
}

/** At most seven, across the sizes. */
function powersOfTwo(sizes: number[]): number[] {
  if (sizes.length === 0) return [];
  const [first, last] = [Math.floor(Math.log2(Math.min(...sizes))), Math.ceil(Math.log2(Math.max(...sizes)))];
  const stride = Math.ceil((last - first + 1) / 7);
  return Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, k) => 2 ** (last - k * stride));
}

export function ResidualCard({ picture: { iterations, method } }: ViewProps): ReactNode {
  const colour = useMethodColour()(method);
  const traces = iterations.map(({ label, residuals, contraction }, i): Data => ({
    type: 'scatter',
    mode: 'lines+markers',
    x: residuals.map((_, step) => step),
    y: residuals,
    name: plainText(
      contraction === undefined ? label : `${label}: contracts by ${formatNumber(contraction, 2)}`,
    ),
    line: {
      color:
        iterations.length > 1
          ? cssColour(rampColour(MAGNITUDE_RAMP, 0.15 + (0.7 * i) / (iterations.length - 1)))
          : colour,
    },
  }));
  const steps = Math.max(...iterations.map(({ residuals }) => residuals.length));
  return (
    <Card title="Residual by iteration" aside={findMethod(method).name}>
      <Plot
        label="The largest residual at each step"
        traces={traces}
        x={{ title: 'step', dtick: steps < 12 ? 1 : undefined }}
        y={{ title: 'largest residual', type: 'log' }}
      />
    </Card>
  );
}
