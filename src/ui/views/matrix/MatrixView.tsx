import type { ReactNode } from 'react';
import type { MatrixInfo } from '../../../core/methods/descriptor/artifacts';
import type { ViewModel } from '../../../core/presentation/view-model';
import { formatCount, formatShare } from '../../../core/support/format';
import { Segmented } from '../../controls/Segmented';
import { Truncation } from '../../panels/Truncation';
import { setMatrixSettings } from '../../store/commands/screen';
import { dispatch, useView } from '../../store/store';
import { Absent, Card, type ViewProps } from '../Card';
import { Figures } from '../Figures';
import { Pair } from '../basis/Pair';
import { MatrixImage } from './MatrixImage';
import { SupportsCard } from './Supports';

const STYLES = [
  ['magnitude', 'log |entry|'],
  ['pattern', 'Pattern'],
] as const;

export function useShownMatrix({ matrices }: Pick<ViewModel, 'matrices'>): MatrixInfo | undefined {
  const id = useView((state) => state.matrix.id);
  return matrices.find((matrix) => matrix.id === id) ?? matrices.at(0);
}

export function MatrixCard({ picture }: ViewProps): ReactNode {
  const info = useShownMatrix(picture);
  if (!info) return null;
  const share = info.entries / info.size ** 2;
  return (
    <Card
      title={`Matrix: ${info.label}`}
      aside={
        share < 1
          ? `${formatCount(info.entries)} kept, ${formatShare(share)}`
          : (info.inBasis || info.blocks.length === 1) && `all ${formatCount(info.entries)} entries`
      }
    >
      <MatrixImage info={info} />
    </Card>
  );
}

export function MatrixView({ picture }: ViewProps): ReactNode {
  const info = useShownMatrix(picture);
  const { style, showDropped } = useView((state) => state.matrix);
  const figures = <Figures picture={picture} view="Matrix" />;
  if (!info) return <div className="grid">{figures}</div>;
  const choices = picture.matrices
    .filter(({ hidden }) => !hidden)
    .map(({ id, label }) => [id, label] as const);
  const dropsEntries = info.entries < info.size ** 2;
  return (
    <div className="grid matrix-layout">
      <MatrixCard picture={picture} />
      <div className="stack">
        <Card title="Show" className="natural">
          {choices.length > 1 && (
            <Segmented
              label="Matrix"
              choices={choices}
              value={info.id}
              onChange={(id) => dispatch(setMatrixSettings({ id }))}
            />
          )}
          <p className="hint">{info.caption}</p>
          <div className="side-by-side">
            <Segmented
              label="Colours"
              choices={STYLES}
              value={style}
              onChange={(next) => dispatch(setMatrixSettings({ style: next }))}
            />
            {dropsEntries && (info.inBasis || info.completedBy) && (
              <label
                className="check"
                title={
                  info.completedBy
                    ? 'Draw the dropped entries in red'
                    : 'The full matrix is too large to compute at this size'
                }
              >
                <input
                  type="checkbox"
                  disabled={!info.completedBy}
                  checked={showDropped && !!info.completedBy}
                  onChange={({ target }) => dispatch(setMatrixSettings({ showDropped: target.checked }))}
                />
                Dropped entries
              </label>
            )}
          </div>
          <div className="extra">
            <Truncation />
          </div>
        </Card>
        {picture.basis && info.inBasis && <FocusCard basis={picture.basis} />}
        {picture.supports && info.inBasis && <SupportsCard supports={picture.supports} />}
        {figures}
      </div>
    </div>
  );
}

function FocusCard({ basis }: Required<Pick<ViewModel, 'basis'>>): ReactNode {
  const focus = useView((state) => state.focus);
  return (
    <Card title="Behind the entry">
      {focus ? (
        <Pair basis={basis} {...focus} />
      ) : (
        <Absent>Point at an entry to see its wavelet and its functional.</Absent>
      )}
    </Card>
  );
}
