import type { ReactNode } from 'react';
import { BasisCard } from './basis/BasisView';
import type { ViewProps } from './Card';
import { ResidualCard, StudyCard } from './ErrorView';
import { MatrixCard } from './matrix/MatrixView';
import { SolutionCard } from './SolutionView';

export function Overview({ picture }: ViewProps): ReactNode {
  return (
    <div className="grid">
      <SolutionCard picture={picture} />
      <MatrixCard picture={picture} />
      {picture.basis ? <BasisCard basis={picture.basis} /> : <ResidualCard picture={picture} />}
      <StudyCard quantity="error" />
    </div>
  );
}
