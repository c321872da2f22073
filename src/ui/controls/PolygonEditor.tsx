import { useState, type PointerEvent, type ReactNode } from 'react';
import { constantsIn } from '../../core/language/constant';
import type { PolygonOption } from '../../core/methods/descriptor/options';
import { formatNumber } from '../../core/support/format';
import { boxAround, pathOf, verticesOf, type PlaneBounds, type ScreenPoint } from '../plots/plane';
import { ValueField } from './ValueField';

interface Props {
  option: PolygonOption;
  value: number[];
  onChange: (value: number[]) => void;
}

/** Pick a polygon, drag its vertices, draw a new one, or type it. */
export default function PolygonEditor({
  option: { label, shapes, most },
  value,
  onChange,
}: Props): ReactNode {
  // The frame holds still while a vertex moves, or a new polygon is drawn.
  const [edit, setEdit] = useState<{ points: ScreenPoint[]; box: PlaneBounds; dragged?: number }>();
  const points = edit?.points ?? verticesOf(value);
  const box = edit?.box ?? boxAround(points, 0.14);
  const isDrawing = edit !== undefined && edit.dragged === undefined;
  const radius = box.height / 36;

  const pointOf = ({ clientX, clientY, currentTarget }: PointerEvent<SVGSVGElement>): ScreenPoint => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()!.inverse());
    const grain = 10 ** Math.floor(Math.log10(box.height / 50));
    return [x, -y].map((coordinate) =>
      Number((Math.round(coordinate / grain) * grain).toPrecision(10)),
    ) as ScreenPoint;
  };
  const finish = (): void => {
    if (edit && points.length >= 3 && String(points) !== String(value)) onChange(points.flat());
    setEdit(undefined);
  };
  const middles = points.map(([x, y], i): ScreenPoint => {
    const [nextX, nextY] = points[(i + 1) % points.length];
    return [(x + nextX) / 2, (y + nextY) / 2];
  });
  const onPointerDown = (event: PointerEvent<SVGSVGElement>): void => {
    const here = pointOf(event);
    const near = (among: ScreenPoint[]): number =>
      among.findIndex(([x, y]) => Math.hypot(x - here[0], y - here[1]) < 2.4 * radius);
    const [vertex, edge] = [near(points), near(middles)];
    if (isDrawing)
      return vertex === 0 || points.length === most ? finish() : setEdit({ points: [...points, here], box });
    if (vertex < 0 && (edge < 0 || points.length === most)) return;
    if (vertex >= 0 && event.shiftKey)
      return void (points.length > 3 && onChange(points.toSpliced(vertex, 1).flat()));
    event.currentTarget.setPointerCapture(event.pointerId);
    setEdit(
      vertex >= 0
        ? { points, box, dragged: vertex }
        : { points: points.toSpliced(edge + 1, 0, here), box, dragged: edge + 1 },
    );
  };

  return (
    <div className="polygon-editor">
      <div className="control">
        <span className="control-label">{label}</span>
        <select
          aria-label={label}
          value={Object.keys(shapes).find((name) => String(shapes[name]) === String(value)) ?? ''}
          onChange={({ target }) => onChange(shapes[target.value])}
        >
          <option value="" hidden>
            Your own
          </option>
          {Object.keys(shapes).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <button onClick={() => (isDrawing ? finish() : setEdit({ points: [], box }))}>
          {isDrawing ? 'Done' : 'Draw'}
        </button>
      </div>
      <svg
        role="img"
        aria-label="The polygon"
        viewBox={`${box.left} ${-box.top} ${box.width} ${box.height}`}
        onPointerDown={onPointerDown}
        onPointerMove={(event) =>
          edit?.dragged !== undefined &&
          setEdit({ ...edit, points: points.with(edit.dragged, pointOf(event)) })
        }
        onLostPointerCapture={() => !isDrawing && finish()}
      >
        <path d={pathOf(points, !isDrawing)} />
        {!isDrawing &&
          middles.map(([x, y], i) => <circle key={i} className="middle" cx={x} cy={-y} r={0.65 * radius} />)}
        {points.map(([x, y], i) => (
          <circle key={i} cx={x} cy={-y} r={radius} />
        ))}
      </svg>
      <p className="hint">
        {isDrawing
          ? 'Click each vertex in turn, and then the first again.'
          : 'Drag a vertex, or the middle of an edge. Shift-click removes a vertex.'}
      </p>
      <div className="control">
        <span className="control-label">Vertices</span>
        <ValueField
          label="Vertices"
          text={verticesOf(value)
            .map(([x, y]) => `(${formatNumber(x, 12)}, ${formatNumber(y, 12)})`)
            .join(' ')}
          parse={(text) => {
            const numbers = constantsIn(
              text
                .trim()
                .replace(/^\(|\)$/g, '')
                .replace(/\)[\s,;]*\(|;/g, ','),
            );
            return numbers && numbers.length % 2 === 0 && numbers.length >= 6 && numbers.length <= 2 * most
              ? numbers
              : undefined;
          }}
          expected={`3 to ${most} points, as in (0, 0) (1, 0) (0, 1)`}
          onChange={onChange}
        />
      </div>
    </div>
  );
}
