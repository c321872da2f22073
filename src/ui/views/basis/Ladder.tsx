import type { ReactNode } from 'react';
import type { BasisArtifact } from '../../../core/methods/descriptor/artifacts';
import { formatNumber } from '../../../core/support/format';
import { usePalette } from '../../plots/palette';
import { Drawing } from './Drawing';
import { Baseline, FunctionalGlyph, largestOf, ShapeGlyph, type Box } from './glyphs';
import { basisRows, memberAt } from './members';
import { useRoom } from './useRoom';

const [LEFT, TOP, BOTTOM, GAP] = [58, 20, 20, 18];

/** The coarsest levels, one above the other: wavelets on the left, functionals on the right. */
export function Ladder({ basis }: { basis: BasisArtifact }): ReactNode {
  const { levels, domain } = basis;
  const [ref, room] = useRoom();
  const { width, height } = room;
  const colours = usePalette().series.slice(1);
  const rows = levels.slice(
    0,
    Math.min(width > 700 ? 6 : 5, Math.max(1, Math.floor((height - TOP - BOTTOM) / 52))),
  );
  const headings = levels[0].functionals ? ['wavelets w', 'functionals ℓ'] : ['wavelets w'];
  const [column, rowHeight] = [
    (width - LEFT - 18 + GAP) / headings.length - GAP,
    (height - TOP - BOTTOM) / rows.length,
  ];
  const lefts = [LEFT, LEFT + column + GAP];
  return (
    <div ref={ref} className="drawing">
      {width > 0 && (
        <Drawing
          {...room}
          rows={() =>
            basisRows(rows.flatMap(({ first, shapes }) => shapes.map((_, j) => memberAt(basis, first + j))))
          }
          label={`The wavelets and functionals of levels 0 to ${rows.length - 1}`}
        >
          {headings.map((heading, side) => (
            <g key={heading}>
              <text x={lefts[side] + column / 2} y={14} textAnchor="middle">
                {heading}
              </text>
              {domain.map((end, i) => (
                <text key={i} x={lefts[side] + i * column} y={height - 3} textAnchor={i ? 'end' : 'start'}>
                  {formatNumber(end)}
                </text>
              ))}
            </g>
          ))}
          {rows.map(({ supports, shapes, functionals }, level) => {
            const middle = TOP + (level + 0.5) * rowHeight;
            const tallest = [
              largestOf(shapes.flatMap(({ y }) => y)),
              largestOf(functionals?.flatMap(({ weights }) => weights) ?? [1]),
            ];
            const box = (side: number, support: number, parts = supports): Box => ({
              left: lefts[side] + (support * column) / parts,
              width: column / parts,
              middle,
              unit: (0.44 * rowHeight) / tallest[side],
            });
            return (
              <g key={level}>
                <text x={0} y={middle + 4}>
                  level {level}
                </text>
                <Baseline box={box(0, 0, 1)} />
                {functionals && <Baseline box={box(1, 0, 1)} />}
                {Array.from({ length: supports }, (_, support) =>
                  shapes.map((shape, j) => (
                    <g key={`${support} ${j}`} opacity={support === 0 ? 1 : 0.4}>
                      <ShapeGlyph shape={shape} box={box(0, support)} colour={colours[j % colours.length]} />
                      {functionals && (
                        <FunctionalGlyph
                          functional={functionals[j]}
                          box={box(1, support)}
                          colour={colours[j % colours.length]}
                        />
                      )}
                    </g>
                  )),
                )}
              </g>
            );
          })}
        </Drawing>
      )}
    </div>
  );
}
