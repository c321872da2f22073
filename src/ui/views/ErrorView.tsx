import type { Data } from 'plotly.js';
import type { ReactNode } from 'react';
import { formatCount } from '../../core/format';
import { findMethod } from '../../core/methods/registry';
import { isUncompressed } from '../../core/methods/series';
import { fittedSlope } from '../../core/studies/points';
import { cssColour, MAGNITUDE_RAMP, rampColour, useMethodColour } from '../plots/palette';
import { plainText, Plot } from '../plots/Plot';
import { useStudy } from '../store/study';
import { Absent, Card, type ViewProps } from './Card';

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
        <StudyCard quantity="error" />
        <StudyCard quantity="nonzeros" />
        <StudyCard quantity="seconds" />
        <ResidualCard picture={picture} />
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

export function StudyCard({ quantity }: { quantity: keyof typeof QUANTITIES }): ReactNode {
  const { curves, status } = useStudy();
  const colourOf = useMethodColour();
  const { title, axis } = QUANTITIES[quantity];
  const traces = curves.map(({ label, document, points }, i): Data => {
    const slope = fittedSlope(points, quantity);
    const isExact = quantity === 'error' && points.at(-1)?.atRounding;
    const remark =
      slope !== undefined
        ? `: slope ${slope.toFixed(2).replace('-', '−')}`
        : isExact
          ? ': exact to rounding'
          : '';
    return {
      type: 'scatter',
      mode: 'lines+markers',
      x: points.map((point) => point.n),
      y: points.map((point) => point[quantity]),
      name: plainText(label + remark),
      line: {
        color: colourOf(document.method),
        width: 2,
        dash: isUncompressed(findMethod(document.method), document.options) ? 'dot' : 'solid',
      },
      marker: { symbol: SYMBOLS[i % SYMBOLS.length], size: i === 0 ? 6 : 9 },
      hovertemplate: 'N = %{x:,}<br>%{y:.3e}<extra></extra>',
    };
  });
  const isEstimated = quantity === 'error' && curves.some(({ points }) => points[0]?.estimated);
  const ticks = powersOfTwo(curves.flatMap(({ points }) => points.map((point) => point.n)));
  return (
    <Card title={title} aside={isEstimated ? 'estimated from the neighbouring sizes' : undefined}>
      <div className="fill" data-stale={status === 'waiting'} data-study={status}>
        <Plot
          label={`${title}, on logarithmic axes`}
          traces={traces}
          x={{
            title: 'N',
            type: 'log',
            tickvals: ticks,
            ticktext: ticks.map(formatCount),
            minorloglabels: 'complete',
          }}
          y={{ title: isEstimated ? 'estimated error' : axis, type: 'log' }}
        />
      </div>
    </Card>
  );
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
  const traces = iterations.map(({ label, residuals }, i): Data => ({
    type: 'scatter',
    mode: 'lines+markers',
    x: residuals.map((_, step) => step),
    y: residuals,
    name: plainText(label),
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
      {traces.length > 0 ? (
        <Plot
          label="The largest residual at each step"
          traces={traces}
          x={{ title: 'step', dtick: steps < 12 ? 1 : undefined }}
          y={{ title: 'largest residual', type: 'log' }}
        />
      ) : (
        <Absent>This method does not iterate.</Absent>
      )}
    </Card>
  );
}
