import type { RefCallback } from 'react';
import { useView } from '../../store/store';
import { useSize, type Size } from '../../useSize';

/** The room for a drawing, in units of `zoom` pixels. */
export interface Room extends Size {
  zoom: number;
}

/** On a projector the whole drawing is enlarged, so that its margins grow with its type. */
export function useRoom(): [RefCallback<Element>, Room] {
  const [ref, { width, height }] = useSize();
  const isPresented = useView((state) => state.mode === 'present');
  const zoom = isPresented ? Math.max(1, Math.min(1.8, width / 360, height / 200)) : 1;
  return [ref, { width: width / zoom, height: height / zoom, zoom }];
}
