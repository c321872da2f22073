import type { ReactNode } from 'react';
import { askShown } from '../../../workers/client';
import {
  FORMAT_NAMES,
  usesWavelets,
  WAVELET_NAMES,
} from '../../core/methods/applications/compression/descriptors';
import { PANE_CONTENTS } from '../../core/methods/descriptor/laboratory';
import { formatBytes, formatCount, formatError, formatShare } from '../../core/support/format';
import { Select } from '../controls/Select';
import { setOption } from '../store/commands/method';
import { setMatrixSettings, setPanes } from '../store/commands/screen';
import { useOutcome } from '../store/outcome';
import type { PaneSettings } from '../store/saved-view';
import { dispatch, useDocument, useView } from '../store/store';
import { useLasting } from '../useLasting';
import { MatrixPanes, type FramedPane } from '../views/matrix/MatrixPanes';
import { matrixOptions, useChosenEntry, type LabPane, type PaneEntry } from './usePanes';

export function describeStored(stored: number, whole: number): string {
  return `${formatCount(stored)} numbers${stored < whole ? `, ${formatShare(stored / whole)}` : ': it does not compress'}`;
}

function summaryOf({ pane, info }: LabPane): string {
  if (!info) return '\u00a0';
  const { storage, whole, levels = 0, entries } = info;
  if (!storage) return `${formatCount(whole)} numbers · ${formatBytes(8 * whole)}`;
  if (pane.level !== undefined && pane.level < levels)
    return `After ${pane.level} of ${levels} levels: ${describeStored(entries, whole)}`;
  const error = `${storage.errorIsEstimate ? 'estimated ' : ''}error ${formatError(storage.error)}`;
  return pane.content === 'difference'
    ? `A − Ã · ${error}`
    : `${describeStored(storage.stored, whole)} · ${formatBytes(storage.bytes)} · ${error}`;
}

/** The two panes, each with the choice of what it shows. */
export function FormatPanes({
  panes,
  onPoint,
}: {
  panes: LabPane[];
  onPoint: (entry?: PaneEntry) => void;
}): ReactNode {
  const settings = useView((state) => state.panes);
  const own = useDocument(({ document }) => matrixOptions(document).format);
  const isWaiting = useOutcome(({ status }) => status === 'solving');
  const chosen = useChosenEntry(panes);
  const set = (name: keyof PaneSettings) => (value: string) => dispatch(setPanes({ [name]: value }));
  const controls = [
    <>
      <Select label="Left pane shows" value={settings.left} choices={PANE_CONTENTS} onChange={set('left')} />
      {settings.left !== 'original' && (
        <Select
          label="Format of the left pane"
          value={settings.format}
          choices={FORMAT_NAMES}
          onChange={set('format')}
        />
      )}
      {settings.left !== 'original' && usesWavelets(settings.format) && (
        <Select
          label="Wavelets of the left pane"
          value={settings.wavelet}
          choices={WAVELET_NAMES}
          onChange={set('wavelet')}
        />
      )}
    </>,
    <>
      <Select
        label="Right pane shows"
        value={settings.right}
        choices={PANE_CONTENTS}
        onChange={set('right')}
      />
      {settings.right !== 'original' && (
        <Select
          label="Format of the right pane"
          value={own}
          choices={FORMAT_NAMES}
          onChange={(format) => dispatch(setOption('format', format))}
        />
      )}
    </>,
  ];
  const isSlow = [useLasting(panes[0].isPending), useLasting(panes[1].isPending)];
  const framed = panes.map(({ info, failure }, side): FramedPane => ({
    name: side ? 'Right pane' : 'Left pane',
    header: (
      <>
        {controls[side]}
        <p className="aside summary">{isSlow[side] ? 'Building…' : summaryOf(panes[side])}</p>
      </>
    ),
    absent: failure ?? (isWaiting || panes[side].isPending ? 'Building…' : ''),
    matrix: info && {
      info,
      ask: askShown,
      chosen: chosen?.side === side ? chosen : undefined,
      onChoose: (entry) => dispatch(setMatrixSettings({ entry: { ...entry, size: info.size, pane: side } })),
      onPoint: (entry) => onPoint(entry && { ...entry, side }),
    },
  }));
  return (
    <section className="card" aria-label="Matrices">
      <MatrixPanes panes={framed} isPlain />
    </section>
  );
}
