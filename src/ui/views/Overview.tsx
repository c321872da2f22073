import type { ReactNode } from 'react';
import type { FigureInfo } from '../../core/methods/descriptor/figure';
import type { ViewProps } from './Card';
import { hasStudy, ResidualCard, StudyCard } from './ErrorView';
import { FigureCard } from './Figures';
import { MeshCard } from './MeshView';
import { SolutionCard } from './SolutionView';
import { BasisCard } from './basis/BasisView';
import { MatrixCard } from './matrix/MatrixView';
import { SupportsCard } from './matrix/Supports';

/** The solution and the error curve, with the two most telling artifacts that the result has between them. An experiment has its first figures. */
export function Overview({ picture, figures }: ViewProps & { figures: FigureInfo[] }): ReactNode {
  if (picture.unknowns.length === 0)
    return (
      <div className="grid">
        {picture.figures.slice(0, picture.supports ? 1 : 3).map((info) => (
          <FigureCard key={info.id} info={info} />
        ))}
        {picture.supports && <MatrixCard picture={picture} />}
        {picture.supports && <SupportsCard supports={picture.supports} />}
        {hasStudy(picture) && <StudyCard quantity="error" />}
      </div>
    );

  const [figure, ...moreFigures] = figures.map((info) => <FigureCard key={info.id} info={info} />);
  const cards = [
    picture.matrices.length > 0 && <MatrixCard key="matrix" picture={picture} />,
    picture.basis && <BasisCard key="basis" basis={picture.basis} />,
    figure,
    picture.mesh && <MeshCard key="mesh" picture={picture} mesh={picture.mesh} />,
    picture.iterations.length > 0 && <ResidualCard key="residual" picture={picture} />,
    ...moreFigures,
  ];
  return (
    <div className="grid">
      <SolutionCard picture={picture} />
      {cards.filter(Boolean).slice(0, hasStudy(picture) ? 2 : 3)}
      {hasStudy(picture) && <StudyCard quantity="error" />}
    </div>
  );
}
