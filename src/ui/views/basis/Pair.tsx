import type { ReactNode } from 'react';
import type { BasisArtifact } from '../../../core/methods/descriptor/artifacts';
import { formatNumber } from '../../../core/support/format';
import { usePalette } from '../../plots/palette';
import { Drawing } from './Drawing';
import { Baseline, FunctionalGlyph, largestOf, ShapeGlyph, type Box } from './glyphs';
import { basisRows, memberAt } from './members';
import { useRoom } from './useRoom';

interface Props {
  basis: BasisArtifact;
  /** The functional. */
  row: number;
  /** The wavelet. */
  column: number;
}

const [MARGIN, GAP, BOTTOM] = [18, 24, 74];
/** The width of a character, and the height of a line. */
const [CHARACTER, LINE] = [7, 14];

/** One wavelet and one functional, each magnified from its place on the domain. */
export function Pair({ basis, row, column }: Props): ReactNode {
  const [ref, room] = useRoom();
  const { width, height } = room;
  const colours = usePalette().series.slice(1);
  const [a, b] = basis.domain;
  const members = [memberAt(basis, column), memberAt(basis, row)];
  const panel = (width - 2 * MARGIN - GAP) / 2;
  const [floor, ruler] = [height - BOTTOM, height - 22];
  const onRuler = (t: number): number => MARGIN + ((t - a) / (b - a)) * (width - 2 * MARGIN);
  const names = members.map(
    ({ level, index, functional }, side) =>
      `${!side ? 'wavelet' : functional ? 'functional' : 'test wavelet'} ${index}, level ${level}`,
  );
  const isCramped = names.some(({ length }) => length * CHARACTER > panel + GAP / 2);
  const top = 8 + LINE * (isCramped ? 2 : 1);
  return (
    <div ref={ref} className="drawing">
      {width > 0 && (
        <Drawing {...room} label={names.join(' and ')} rows={() => basisRows(members)}>
          {members.map(({ support, shape, functional }, side) => {
            const left = MARGIN + side * (panel + GAP);
            const box: Box = {
              left,
              width: panel,
              middle: (top + floor) / 2,
              unit: (0.46 * (floor - top)) / largestOf(side && functional ? functional.weights : shape.y),
            };
            const [from, to] = support.map(onRuler);
            const funnel = to - from < panel / 2 ? `L${to} ${ruler}H${from}` : '';
            const digits =
              3 +
              Math.max(
                0,
                Math.ceil(Math.log10(Math.max(Math.abs(a), Math.abs(b)) / (support[1] - support[0]) / 10)),
              );
            const ends = support.map((end) => formatNumber(end, digits));
            const areStacked = (ends.join('').length + 2) * CHARACTER > panel;
            return (
              <g key={side}>
                <path
                  d={`M${left} ${top}h${panel}V${floor + 18}${funnel}L${left} ${floor + 18}Z`}
                  fill={colours[side]}
                  opacity={0.11}
                />
                {(isCramped ? names[side].split(', ') : [names[side]]).map((line, i) => (
                  <text
                    key={i}
                    x={left + panel / 2}
                    y={13 + i * LINE}
                    textAnchor="middle"
                    fill="currentColor"
                  >
                    {line}
                  </text>
                ))}
                <Baseline box={box} />
                {side && functional ? (
                  <FunctionalGlyph functional={functional} box={box} colour={colours[side]} />
                ) : (
                  <ShapeGlyph shape={shape} box={box} colour={colours[side]} />
                )}
                {ends.map((end, i) => (
                  <text
                    key={i}
                    x={left + (i ? panel - 3 : 3)}
                    y={floor + 13 + (areStacked ? i * LINE : 0)}
                    textAnchor={i ? 'end' : 'start'}
                  >
                    {end}
                  </text>
                ))}
                <rect
                  x={from}
                  y={ruler - 5 + 5 * side}
                  width={Math.max(2, to - from)}
                  height={5}
                  fill={colours[side]}
                />
              </g>
            );
          })}
          <Baseline box={{ left: MARGIN, width: width - 2 * MARGIN, middle: ruler, unit: 0 }} />
          {basis.domain.map((end, i) => (
            <text key={i} x={onRuler(end) - 4 * i} y={height - 3} textAnchor={i ? 'end' : 'start'}>
              {formatNumber(end)}
            </text>
          ))}
        </Drawing>
      )}
    </div>
  );
}
