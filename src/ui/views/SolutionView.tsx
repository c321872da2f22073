import type { Data } from 'plotly.js';
import type { ReactNode } from 'react';
import type { UnknownCurves } from '../../core/presentation/view-model';
import { formatError, formatSupported } from '../../core/support/format';
import { Plot } from '../plots/Plot';
import { useMethodColour, usePalette } from '../plots/palette';
import { plainText } from '../plots/text';
import { usePinned } from '../store/pinned';
import { Card, type ViewProps } from './Card';
import { Figures } from './Figures';
import { OthersButton, useOthers } from './Others';
import { solutionRows } from './solution-rows';

export function SolutionView({ picture }: ViewProps): ReactNode {
  return (
    <div className="grid">
      {picture.unknowns.length > 0 && <SolutionCard picture={picture} />}
      <Figures picture={picture} view="Solution" />
    </div>
  );
}

export function SolutionCard({ picture }: ViewProps): ReactNode {
  const { points: x, unknowns, variable, error, estimate } = picture;
  const pinned = usePinned((state) => state.picture);
  const { ink, muted, series } = usePalette();
  const own = useMethodColour()(picture.method);
  const colours = [own, ...series.filter((colour) => colour !== own).slice(1)];
  const others = useOthers(picture);
  // With the exact solution, the error at a point is known. Its neighbours stand in where it changes sign.
  const digits = ({ computed, error: errors = [], doubt }: UnknownCurves): string[] =>
    computed.map((value, i) =>
      formatSupported(
        value,
        doubt?.[i] ?? Math.max(0, ...errors.slice(Math.max(0, i - 1), i + 2).filter(Number.isFinite)),
      ),
    );
  const traces = unknowns.flatMap(({ name, computed, exact, error: errors }, k): Data[] => {
    const prefix = unknowns.length > 1 ? `${plainText(name)}, ` : '';
    const color = colours[k % colours.length];
    const curve = { type: 'scatter', mode: 'lines', x } as const;
    return [
      {
        ...curve,
        y: computed,
        name: `${prefix}computed`,
        text: digits(unknowns[k]),
        hovertemplate: '%{x:.6~g}: %{text}<extra></extra>',
        line: { color, width: 3 },
      },
      ...(exact
        ? [
            {
              ...curve,
              y: exact,
              name: 'exact',
              showlegend: k === 0,
              line: { color: ink, width: 1.3, dash: 'dash' as const },
            },
          ]
        : []),
      ...(errors
        ? [
            {
              ...curve,
              y: errors.map((size) => size || null),
              connectgaps: true,
              yaxis: 'y2',
              name: `${prefix}${exact ? 'error' : 'estimate'}`,
              showlegend: false,
              line: { color, width: 1.5 },
            },
          ]
        : []),
    ];
  });
  others.found?.forEach((solution, index) =>
    solution.forEach((y, k) =>
      traces.push({
        type: 'scatter',
        mode: 'lines',
        x,
        y,
        name: `solution ${index + 2}`,
        showlegend: k === 0,
        line: { color: colours[(unknowns.length + index) % colours.length], width: 2 },
      }),
    ),
  );
  pinned?.unknowns.forEach(({ computed, error: errors }, k) => {
    const curve = {
      type: 'scatter',
      mode: 'lines',
      x: pinned.points,
      line: { color: muted, width: 2, dash: 'dot' },
    } as const;
    traces.push({ ...curve, y: computed, name: 'pinned', showlegend: k === 0 });
    if (errors && unknowns[0].error)
      traces.push({
        ...curve,
        y: errors.map((size) => size || null),
        yaxis: 'y2',
        connectgaps: true,
        name: 'pinned error',
        showlegend: false,
      });
  });
  const accuracy =
    error !== undefined
      ? `error ${formatError(error, 3)}`
      : estimate && `error ≈ ${formatError(estimate.largest)}, ${estimate.source}`;
  return (
    <Card
      title="Solution"
      aside={
        <>
          {accuracy} {picture.mayHaveOthers && <OthersButton {...others} />}
        </>
      }
    >
      <Plot
        label="The solution, and below it the pointwise error"
        traces={traces}
        rows={() => solutionRows(picture, others.found, pinned)}
        noise={error ?? estimate?.largest}
        x={{ title: variable }}
        y={{ title: unknowns.map(({ name }) => `${name}(${variable})`).join(', ') }}
        below={
          unknowns[0].error && {
            title: error === undefined ? 'estimate' : '|error|',
            type: 'log',
          }
        }
      />
    </Card>
  );
}
