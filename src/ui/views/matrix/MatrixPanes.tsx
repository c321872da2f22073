import type { ReactNode } from 'react';
import { cssColour, type Rgb } from '../../plots/palette';
import { zoomTo } from '../../store/commands/screen';
import { dispatch, useView } from '../../store/store';
import { useSize } from '../../useSize';
import { MatrixCanvas, type MatrixPane } from './MatrixCanvas';
import { rampsOf, ticksOf, type DecadeRange, type Look } from './colours';
import { GUTTER } from './marks';
import { useTiles } from './useEntries';
import { viewportOn, zoomedOn } from './viewport';

/** The width of the column of buttons and the colour scale. */
const MARGIN = 62;
const MOST_PIXELS = 768;
/** With less room than this, two panes stand one above the other. */
const LEAST_WIDTH = 520;

export interface FramedPane {
  name: string;
  /** The controls above it. */
  header?: ReactNode;
  /** Without a matrix, this says why. */
  absent?: string;
  matrix?: MatrixPane;
}

/** One matrix, or two with one colour scale and one zoom. */
export function MatrixPanes({
  panes,
  isPlain = false,
}: {
  panes: FramedPane[];
  isPlain?: boolean;
}): ReactNode {
  const { style: wanted, showDropped, zoom } = useView((state) => state.matrix);
  const style = isPlain ? 'magnitude' : wanted;
  const [outer, { width }] = useSize();
  const [frame, room] = useSize();
  const isStacked = panes.length > 1 && width < LEAST_WIDTH;
  const side = Math.max(0, Math.min(room.width - MARGIN, room.height) - GUTTER - 1);
  const pixels = Math.min(MOST_PIXELS, Math.round(side * devicePixelRatio));
  const replies = [
    useTiles(panes[0].matrix, zoom, pixels, showDropped),
    useTiles(panes.at(1)?.matrix, zoom, pixels, showDropped),
  ];
  const ranges = replies.flatMap(({ answer }) => (answer?.range ? [answer.range] : []));
  const look: Look | undefined =
    ranges.length > 0
      ? {
          style,
          range: [Math.min(...ranges.map(([low]) => low)), Math.max(...ranges.map(([, high]) => high))],
        }
      : undefined;
  const ramps = replies
    .map(({ answer }) => (answer?.tiles ? rampsOf(answer.tiles) : []))
    .sort((p, q) => q.length - p.length)[0];
  const lead = (panes.findLast(({ matrix }) => matrix?.chosen) ?? panes.findLast(({ matrix }) => matrix))
    ?.matrix;
  const margin = lead && (
    <div className="matrix-margin" style={{ height: side + GUTTER + 1 }}>
      <ZoomButtons {...lead} />
      {look && style === 'magnitude' && <ColourScale range={look.range} ramps={ramps} />}
    </div>
  );
  return (
    <div ref={outer} className="panes" data-panes={panes.length} data-stacked={isStacked}>
      {panes.map(({ name, header, absent, matrix }, k) => {
        const isLast = k === panes.length - 1;
        return (
          <div key={name} className="pane" role="group" aria-label={name}>
            <div className="pane-header">{header}</div>
            {matrix ? (
              <MatrixCanvas
                {...matrix}
                {...replies[k]}
                {...{ look, side, pixels }}
                frame={isLast ? frame : undefined}
                margin={isLast ? margin : isStacked && <div className="matrix-margin" />}
              />
            ) : (
              <>
                <div ref={isLast ? frame : undefined} className="drawing">
                  <p className="absent over">{absent}</p>
                  <div className="matrix at-end">{isLast && margin}</div>
                </div>
                <p />
              </>
            )}
          </div>
        );
      })}
    </div>
  );
}

function ZoomButtons({ info: { size }, chosen }: MatrixPane): ReactNode {
  const zoom = useView((state) => state.matrix.zoom);
  const viewport = viewportOn(zoom, size);
  const by = (factor: number) => () => dispatch(zoomTo(zoomedOn(viewport, factor, size, chosen), size));
  return (
    <>
      <button aria-label="Zoom in" disabled={viewport.span === 1} onClick={by(1 / 2)}>
        +
      </button>
      <button aria-label="Zoom out" disabled={!zoom} onClick={by(2)}>
        −
      </button>
      <button aria-label="Show the whole matrix" disabled={!zoom} onClick={by(size)}>
        all
      </button>
    </>
  );
}

function ColourScale({ range, ramps }: { range: DecadeRange; ramps: (readonly Rgb[])[] }): ReactNode {
  return (
    <div
      className="colour-scale"
      title={ramps.length > 1 ? '|entry|: kept on the left, dropped on the right' : '|entry|'}
    >
      {ramps.map((ramp, i) => (
        <span
          key={i}
          className="ramp"
          style={{ background: `linear-gradient(to top, ${ramp.map(cssColour).join()})` }}
        />
      ))}
      <span className="ticks">
        {ticksOf(range).map((power) => (
          <span key={power} style={{ top: `${(100 * (range[1] - power)) / (range[1] - range[0])}%` }}>
            10<sup>{String(power).replace('-', '−')}</sup>
          </span>
        ))}
      </span>
    </div>
  );
}
