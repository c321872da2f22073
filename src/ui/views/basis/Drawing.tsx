import { useRef, type ReactNode } from 'react';
import type { TableRows } from '../../../core/io/table/write';
import { DataButton } from '../../export/DataButton';
import { usePalette } from '../../plots/palette';
import type { Room } from './useRoom';

interface Props extends Room {
  label: string;
  rows: () => TableRows;
  children: ReactNode;
}

/** A picture of our own in SVG. It carries its styles, so that it looks the same when it is saved. */
export function Drawing({ label, rows, width, height, zoom, children }: Props): ReactNode {
  const ref = useRef<SVGSVGElement>(null);
  const { ink, muted, surface } = usePalette();
  const look = { background: surface, color: ink, fontFamily: 'system-ui, sans-serif', fontSize: 12 };
  return (
    <>
      <svg
        ref={ref}
        width={zoom * width}
        height={zoom * height}
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={label}
        fill={muted}
        style={look}
      >
        {children}
      </svg>
      <DataButton label={label} rows={rows} svg={() => new XMLSerializer().serializeToString(ref.current!)} />
    </>
  );
}
