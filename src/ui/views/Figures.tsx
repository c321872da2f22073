import type { Data } from 'plotly.js';
import { useCallback, type ReactNode } from 'react';
import { askShown } from '../../../workers/client';
import type { Figure, FigureAxis, FigureInfo, FigureSeries } from '../../core/methods/figure';
import { maxNorm } from '../../core/numerics/vector';
import type { Picture } from '../../core/studies/picture';
import { MAGNITUDE_SCALE, usePalette, type Palette } from '../plots/palette';
import { plainText, Plot, type Axis } from '../plots/Plot';
import { useLatest } from '../useLatest';
import { Images } from './Images';
import { Absent, Card, type ViewProps } from './Card';

export function figuresOf({ figures }: Picture, view: string): FigureInfo[] {
  return figures.filter((figure) => figure.view === view);
}

/** The cards of a result's own figures that belong to one view. */
export function Figures({ picture, view }: ViewProps & { view: FigureInfo['view'] }): ReactNode {
  return figuresOf(picture, view).map((info) => <FigureCard key={info.id} info={info} />);
}

/** A view that holds nothing but figures. */
export function FiguresView({ picture, view }: ViewProps & { view: FigureInfo['view'] }): ReactNode {
  return (
    <div className="grid">
      <Figures picture={picture} view={view} />
    </div>
  );
}

export function FigureCard({ info }: { info: FigureInfo }): ReactNode {
  // Each picture brings its own `info`, so a new result draws the figure again.
  const { answer, isPending } = useLatest(
    useCallback(() => askShown((engine) => engine.figure(info.id)), [info]),
  );
  return (
    <Card title={info.title} className={answer?.value?.images ? 'wide' : ''}>
      <div
        className="fill"
        data-stale={isPending}
        data-figure={answer?.failure ? 'failed' : answer && !isPending ? 'drawn' : 'pending'}
      >
        {answer?.value?.images ? (
          <Images images={answer.value.images} />
        ) : answer?.value ? (
          <FigurePlot label={info.title} figure={answer.value} />
        ) : (
          <Absent>{answer?.failure.message ?? 'Drawing…'}</Absent>
        )}
      </div>
      {info.caption && <p className="hint">{info.caption}</p>}
    </Card>
  );
}

export function FigurePlot({
  label,
  figure: { x, y, series, map, isSquare },
}: {
  label: string;
  figure: Figure;
}): ReactNode {
  const palette = usePalette();
  const labels = [...new Set(series.map((each) => each.label))];
  const coloured = [...new Set(series.filter(({ style }) => style !== 'guide').map((each) => each.label))];
  const colours = [...palette.series.slice(1), palette.series[0]];
  const traces = series.map((each, i): Data => ({
    type: 'scatter',
    x: each.x,
    y: each.y,
    name: plainText(each.label),
    legendgroup: String(labels.indexOf(each.label)),
    showlegend: each.label !== '' && series.findIndex((other) => other.label === each.label) === i,
    ...lookOf(each, colours[coloured.indexOf(each.label) % colours.length], palette),
  }));
  const under: Data[] = map
    ? [
        {
          type: 'heatmap',
          x: map.x,
          y: map.y,
          z: map.z,
          colorscale: MAGNITUDE_SCALE,
          colorbar: { thickness: 10, outlinewidth: 0, title: { text: plainText(map.label), side: 'right' } },
          hovertemplate: '%{x:.3g}, %{y:.3g}: %{z:.3g}<extra></extra>',
        },
      ]
    : [];
  // Points that all lie on the real axis would get an imaginary one from −1 to 1, whatever their size.
  const reach = maxNorm(series.flatMap((each) => each.x)) / 10;
  const isFlat = isSquare && series.every((each) => each.y.every((value) => Math.abs(value ?? 0) < reach));
  const axis = ({ title, log, categories }: FigureAxis): Axis => ({
    title,
    type: log ? 'log' : 'linear',
    tickvals: categories?.map((_, i) => i),
    ticktext: categories?.map(plainText),
  });
  return (
    <Plot
      label={label}
      traces={[...under, ...traces]}
      x={{ ...axis(x), minorloglabels: 'complete', nticks: x.log ? 6 : undefined }}
      y={{ ...axis(y), scaleanchor: isSquare ? 'x' : undefined, range: isFlat ? [-reach, reach] : undefined }}
      legend={labels.length > 1 && labels.length <= 10}
    />
  );
}

function lookOf({ style = 'line', x }: FigureSeries, color: string, { ink }: Palette): object {
  const marker = { color, size: x.length > 200 ? 3 : x.length > 1 ? 6 : 10 };
  return {
    line: { mode: 'lines', line: { color, width: 2 } },
    faint: { mode: 'lines', line: { color, width: 1 }, opacity: 0.6 },
    guide: { mode: 'lines', line: { color: ink, width: 1.2, dash: 'dash' } },
    points: { mode: 'markers', marker },
    marked: { mode: 'lines+markers', line: { color, width: 2 }, marker },
    bars: { type: 'bar', marker: { color } },
    region: { mode: 'lines', line: { color, width: 1 }, fill: 'toself', fillcolor: `${color}30` },
  }[style];
}
