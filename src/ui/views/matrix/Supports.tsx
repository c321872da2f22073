import type { ReactNode } from 'react';
import type { SupportsArtifact } from '../../../core/methods/descriptor/artifacts';
import { usePalette } from '../../plots/palette';
import { boxAround, pathOf, verticesOf } from '../../plots/plane';
import { useView } from '../../store/store';
import { Card } from '../Card';

/** The supports of the wavelet and the functional of the matrix entry under the pointer. */
export function SupportsCard({
  supports: { outline, triangles, triangleOf },
}: {
  supports: SupportsArtifact;
}): ReactNode {
  const focus = useView((state) => state.focus);
  const { series, muted } = usePalette();
  const corners = verticesOf(outline);
  const { left, top, width, height } = boxAround(corners, 0.04);
  const lit = (focus ? [focus.column, focus.row] : []).map((index) =>
    verticesOf(triangles.subarray(6 * triangleOf[index], 6 * triangleOf[index] + 6)),
  );
  const key = ['wavelet (column)', 'functional (row)'].map((name, side) => (
    <span key={name} className="key">
      <span className="swatch" style={{ background: series[1 + side] }} /> {name}
    </span>
  ));
  return (
    <Card title="Behind the entry" aside={focus ? key : 'Point at an entry to see its two supports.'}>
      <div className="drawing">
        <svg
          className="supports"
          role="img"
          aria-label="The supports on the domain"
          viewBox={`${left} ${-top} ${width} ${height}`}
        >
          <path d={pathOf(corners)} fill="none" stroke={muted} />
          {lit.map((points, side) => (
            <path
              key={side}
              data-support
              d={pathOf(points)}
              fill={series[1 + side]}
              fillOpacity={0.4}
              stroke={series[1 + side]}
            />
          ))}
        </svg>
      </div>
    </Card>
  );
}
