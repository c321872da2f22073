import { lazy, type ComponentType } from 'react';
import type { FigureInfo, ViewName } from '../../core/methods/descriptor/figure';
import type { ViewModel } from '../../core/presentation/view-model';
import type { ViewProps } from './Card';
import { ErrorView, hasStudy } from './ErrorView';
import { figuresInView, FiguresView } from './Figures';
import { MeshView } from './MeshView';
import { Overview } from './Overview';
import { SolutionView } from './SolutionView';
import { BasisView } from './basis/BasisView';
import { MatrixView } from './matrix/MatrixView';

// The tabs of the explorer. A view is one record here, and nothing else lists them.

interface View {
  Component: ComponentType<ViewProps>;
  /** What it shows beside the method's own figures for it. With neither, it has no tab. */
  content?: (picture: ViewModel) => unknown;
  /** Where its figures come in the overview. */
  rank?: number;
}

const always = (): boolean => true;

/** It needs no result, so it shows beside a refusal too. */
export const PaperTab = lazy(() => import('./paper/PaperTab'));

export const VIEWS: Record<ViewName, View> = {
  Overview: {
    Component: ({ picture }) => <Overview picture={picture} figures={rankedFigures(picture)} />,
    content: always,
  },
  Solution: { Component: SolutionView, content: ({ unknowns }) => unknowns.at(0), rank: 4 },
  Matrix: { Component: MatrixView, content: ({ matrices }) => matrices.at(0) },
  Basis: { Component: BasisView, content: ({ basis }) => basis, rank: 2 },
  Mesh: { Component: MeshView, content: ({ mesh }) => mesh, rank: 3 },
  Spectrum: { Component: (props) => <FiguresView {...props} view="Spectrum" />, rank: 5 },
  Regularisation: { Component: (props) => <FiguresView {...props} view="Regularisation" />, rank: 1 },
  Error: {
    Component: ErrorView,
    content: (picture) => hasStudy(picture) || picture.iterations.at(0),
    rank: 6,
  },
  Paper: { Component: PaperTab, content: always },
};

function rankedFigures({ figures }: ViewModel): FigureInfo[] {
  const rankOf = ({ view }: FigureInfo): number => VIEWS[view].rank ?? 0;
  return figures.filter(rankOf).sort((p, q) => rankOf(p) - rankOf(q));
}

/** The views that a result has. Until there is one, the wanted view is taken on trust. */
export function viewsOf(picture: ViewModel | undefined, wanted: string): ViewName[] {
  return (Object.keys(VIEWS) as ViewName[]).filter((name) => {
    const { content } = VIEWS[name];
    return picture
      ? content?.(picture) || figuresInView(picture, name).length > 0
      : content === always || name === wanted;
  });
}
