import { useEffect, useRef, type ReactNode } from 'react';
import type { Figure } from '../../core/methods/descriptor/figure';
import { downloadCanvas } from '../export/download';

type Image = NonNullable<Figure['images']>[number];

export function Images({ images }: { images: Image[] }): ReactNode {
  return (
    <div className="images">
      {images.map((image, i) => (
        <Picture key={i} {...image} />
      ))}
    </div>
  );
}

function Picture({ label, raster: { width, height, rgba }, file }: Image): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(
    () =>
      canvas
        .current!.getContext('2d')!
        .putImageData(new ImageData(new Uint8ClampedArray(rgba), width, height), 0, 0),
    [width, height, rgba],
  );
  return (
    <figure>
      <div className="drawing">
        <canvas
          ref={canvas}
          width={width}
          height={height}
          role="img"
          aria-label={label}
          data-enlarged={Math.max(width, height) <= 128}
        />
      </div>
      <figcaption>
        {label}{' '}
        {file && (
          <button className="chip" onClick={() => downloadCanvas(canvas.current!, file)}>
            Save PNG
          </button>
        )}
      </figcaption>
    </figure>
  );
}
