import { useEffect, useState, type ReactNode } from 'react';
import { askPinned, askShown } from '../../../../workers/client';
import type { MatrixInfo } from '../../../core/methods/descriptor/artifacts';
import type { ViewModel } from '../../../core/presentation/view-model';
import { formatCount, formatShare } from '../../../core/support/format';
import { Segmented } from '../../controls/Segmented';
import { focusOn, setMatrixSettings } from '../../store/commands/screen';
import { usePinned } from '../../store/pinned';
import { dispatch, useView } from '../../store/store';
import { Absent, Card, type ViewProps } from '../Card';
import { Figures, FiguresView } from '../Figures';
import { Pair } from '../basis/Pair';
import { MatrixPanes, type FramedPane } from './MatrixPanes';
import { SupportsCard } from './Supports';
import { ToCompress } from './ToCompress';
import type { HeldMatrix } from './useEntries';
import { entryOn, type EntryIndex } from './viewport';

const STYLES = [
  ['magnitude', 'log |entry|'],
  ['pattern', 'Pattern'],
] as const;

export function useShownMatrix({ matrices }: Pick<ViewModel, 'matrices'>): MatrixInfo | undefined {
  const id = useView((state) => state.matrix.id);
  return matrices.find((matrix) => matrix.id === id) ?? matrices.at(0);
}

function keptOf(info: MatrixInfo): string | undefined {
  const share = info.entries / info.size ** 2;
  if (share < 1) return `${formatCount(info.entries)} kept, ${formatShare(share)}`;
  return info.inBasis || info.blocks.length === 1 ? `all ${formatCount(info.entries)} entries` : undefined;
}

/** Lights up the functions of an entry, in the views that draw them. */
function focusOnEntry({ inBasis, blocks }: MatrixInfo, entry?: EntryIndex): void {
  dispatch(focusOn(entry && inBasis && Math.min(entry.row, entry.column) >= blocks[0] ? entry : undefined));
}

export function MatrixCard({ picture }: ViewProps): ReactNode {
  const info = useShownMatrix(picture);
  return (
    info && (
      <Card title={`Matrix: ${info.label}`} aside={keptOf(info)}>
        <MatrixPanes
          panes={[
            {
              name: info.label,
              matrix: { info, ask: askShown, onPoint: (entry) => focusOnEntry(info, entry) },
            },
          ]}
        />
      </Card>
    )
  );
}

/** In a wavelet basis, an entry whose functions are wide enough to see, and overlap. */
function firstEntry(info: MatrixInfo): EntryIndex {
  const { blocks, inBasis, size } = info;
  const middleOf = (level: number): number => (blocks[level] + (blocks[level + 1] ?? size)) >> 1;
  const level = Math.min(4, blocks.length - 1);
  return inBasis
    ? { row: middleOf(level), column: middleOf(Math.min(level + 1, blocks.length - 1)) }
    : entryOn({ row: 2, column: 2, size: 6 }, info);
}

/** What can stand beside the shown matrix, and what does: by default the pinned result, or else the standard basis. */
function useBeside(
  picture: ViewModel,
  shown: MatrixInfo,
): { choices: [string, string][]; id: string; matrix?: HeldMatrix & { method: string } } {
  const wanted = useView((state) => state.matrix.beside);
  const pinned = usePinned((state) => state.picture);
  const twin = pinned?.matrices.find(({ id }) => id === shown.id) ?? pinned?.matrices.at(0);
  const others = picture.matrices.filter(({ id, hidden }) => !hidden && id !== shown.id);
  const choices: [string, string][] = [
    ...(twin ? [['pinned', `Pinned: ${twin.label}`] as [string, string]] : []),
    ...others.map(({ id, label }): [string, string] => [id, label]),
    ['none', 'Nothing'],
  ];
  const id = [wanted, 'pinned', 'nodal', 'none'].find((each) => choices.some(([choice]) => choice === each))!;
  const info = id === 'pinned' ? twin : others.find((other) => other.id === id);
  return {
    choices,
    id,
    matrix:
      info &&
      (id === 'pinned'
        ? { info, ask: askPinned, method: pinned!.method }
        : { info, ask: askShown, method: picture.method }),
  };
}

export function MatrixView({ picture }: ViewProps): ReactNode {
  const info = useShownMatrix(picture);
  return info ? <Matrices picture={picture} info={info} /> : <FiguresView picture={picture} view="Matrix" />;
}

function Matrices({ picture, info }: ViewProps & { info: MatrixInfo }): ReactNode {
  const entry = useView((state) => state.matrix.entry);
  const beside = useBeside(picture, info);
  const [pointed, setPointed] = useState<EntryIndex>();
  const chosen = entry ? entryOn(entry, info) : firstEntry(info);
  const { row, column } = pointed ?? chosen;
  useEffect(() => {
    focusOnEntry(info, { row, column });
    return () => focusOnEntry(info);
  }, [info, row, column]);
  const choose = (size: number) => (place: EntryIndex) =>
    dispatch(setMatrixSettings({ entry: { ...place, size } }));

  const choices = picture.matrices
    .filter(({ hidden }) => !hidden)
    .map(({ id, label }) => [id, label] as const);
  const chooser = (
    <select
      aria-label="Beside it"
      value={beside.id}
      onChange={({ target }) => dispatch(setMatrixSettings({ beside: target.value }))}
    >
      {beside.choices.map(([id, label]) => (
        <option key={id} value={id}>
          {id === 'none' && !beside.matrix ? 'Compare with…' : label}
        </option>
      ))}
    </select>
  );
  const header = (control: ReactNode, matrix: HeldMatrix & { method: string }): ReactNode => (
    <>
      {control}
      <span className="aside">{keptOf(matrix.info)}</span>
      <ToCompress {...matrix} />
      <p className="hint caption">{matrix.info.caption}</p>
    </>
  );
  const own: FramedPane = {
    name: 'This result',
    header: header(
      <>
        {choices.length > 1 && (
          <Segmented
            label="Matrix"
            choices={choices}
            value={info.id}
            onChange={(id) => dispatch(setMatrixSettings({ id }))}
          />
        )}
        {!beside.matrix && beside.choices.length > 1 && chooser}
      </>,
      { info, ask: askShown, method: picture.method },
    ),
    matrix: { info, ask: askShown, chosen, onChoose: choose(info.size), onPoint: setPointed },
  };
  const other: FramedPane | undefined = beside.matrix && {
    name: 'For comparison',
    header: header(chooser, beside.matrix),
    matrix: {
      ...beside.matrix,
      chosen: entryOn({ ...chosen, size: info.size }, beside.matrix.info),
      onChoose: choose(beside.matrix.info.size),
    },
  };
  return (
    <div className={`grid ${other ? 'panes-layout' : 'matrix-layout'}`}>
      <Card title={`Matrix: ${info.label}`} aside={<Colours info={info} />}>
        <MatrixPanes panes={other ? [other, own] : [own]} />
      </Card>
      <div className="stack">
        {picture.basis && info.inBasis && <FocusCard basis={picture.basis} />}
        {picture.supports && info.inBasis && <SupportsCard supports={picture.supports} />}
        <Figures picture={picture} view="Matrix" />
      </div>
    </div>
  );
}

function Colours({ info }: { info: MatrixInfo }): ReactNode {
  const { style, showDropped } = useView((state) => state.matrix);
  return (
    <div className="side-by-side">
      {info.entries < info.size ** 2 && (info.inBasis || info.completedBy) && (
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
      <Segmented
        label="Colours"
        choices={STYLES}
        value={style}
        onChange={(next) => dispatch(setMatrixSettings({ style: next }))}
      />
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
