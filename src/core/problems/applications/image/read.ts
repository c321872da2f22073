import type { ExperimentDocument } from '../../../document/schema';
import { keepLatest } from '../../../support/cache';
import type { ReadProblem } from '../../problem';
import type { Edges } from './gaussian';
import { sceneOf, type Axes, type Degradation, type Scene } from './scene';
import { shapeOf, subjectOf, type Shape, type StandIn, type Subject } from './subject';

/** A picture or a signal to restore. */
export interface ImageProblem {
  shape: Shape;
  /** The data on a mesh. Without a degradation, the subject is taken as already blurred. */
  sceneOn(axes: Axes, edges: Edges, degradation?: Degradation): Scene;
}

/** The subject as it was given, which a restoration is shown beside. Its scale depends on the edges. */
export type Original = (edges: Edges) => Subject;

const keptScene = keepLatest((subject: Subject, axes: Axes, noise?: number, seed?: number) =>
  sceneOf(subject, axes, noise === undefined ? undefined : { noise, seed: seed! }),
);

/** A file is decoded only when its data are asked for, so that one that is too large is refused from its header. */
export function readImage(
  { standIn }: { standIn: StandIn },
  { data = {} }: ExperimentDocument,
): ReadProblem<ImageProblem, Original> {
  const exact: Original = (edges) => subjectOf(data, standIn, edges === 'dark');
  return {
    problem: {
      shape: shapeOf(data, standIn),
      sceneOn: (axes, edges, degradation) =>
        keptScene(exact(edges), axes, degradation?.noise, degradation?.seed),
    },
    exact,
    warnings: [],
  };
}
