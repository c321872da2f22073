import { useState, type ReactNode } from 'react';
import {
  matrixCompressionDescriptor,
  usesWavelets,
} from '../../core/methods/applications/compression/descriptors';
import { formatBytes, formatError } from '../../core/support/format';
import { Select } from '../controls/Select';
import { Slider } from '../controls/Slider';
import { CutoffSwitch } from '../panels/CutoffSwitch';
import { DockablePanel } from '../panels/DockablePanel';
import { MoreOptions, OptionControl } from '../panels/OptionControl';
import { setOption } from '../store/commands/method';
import { setPanes } from '../store/commands/screen';
import { useOutcome } from '../store/outcome';
import { dispatch, useDocument, useView } from '../store/store';
import { useLasting } from '../useLasting';
import { describeStored } from './FormatPanes';
import { matrixOptions, type LabPane } from './usePanes';

const FAMILIES = { haar: 'Haar', db: 'Daubechies, periodic', multi: 'Multiwavelets, on the interval' };
const MOST_MOMENTS = { db: 10, multi: 8 };

/** How the matrix is held, and what that costs. */
export function FormatPanel({ panes, children }: { panes: LabPane[]; children: ReactNode }): ReactNode {
  const document = useDocument((state) => state.document);
  const { left, right } = useView((state) => state.panes);
  const { format, wavelet, threshold } = matrixOptions(document);
  const advanced = Object.entries(matrixCompressionDescriptor.options)
    .filter(([, option]) => option.advanced)
    .map(([name]) => name);
  // An option that was set stays in sight.
  const [isOpen] = useState(advanced.some((name) => document.options?.[name] !== undefined));
  return (
    <DockablePanel label="Format and cutoff">
      <OptionControl name="size" />
      <OptionControl name="format" />
      {usesWavelets(format) && <Wavelets wavelet={wavelet} />}
      <CutoffSwitch usual="Tolerance" />
      <OptionControl name={threshold === undefined ? 'tolerance' : 'threshold'} isRequired />
      {[left, right].includes('inverse') && <OptionControl name="inverse" />}
      <Storage />
      <LevelPlayer panes={panes} />
      <MoreOptions names={advanced} isOpen={isOpen} />
      {children}
    </DockablePanel>
  );
}

function Wavelets({ wavelet }: { wavelet: string }): ReactNode {
  // Haar's wavelet is the first of both families, so the slider must remember which one it came down.
  const [last, setLast] = useState<keyof typeof MOST_MOMENTS>('multi');
  const family = wavelet === 'haar' ? last : wavelet.startsWith('db') ? 'db' : 'multi';
  if (family !== last) setLast(family);
  const moments = wavelet === 'haar' ? 1 : Number(wavelet.slice(family.length));
  const choose = (name: typeof family, count: number): void =>
    dispatch(
      setOption(
        'wavelet',
        count < 1.5 ? 'haar' : `${name}${Math.min(Math.round(count), MOST_MOMENTS[name])}`,
      ),
    );
  return (
    <>
      <div className="control" title={matrixCompressionDescriptor.options.wavelet.help}>
        <span className="control-label">Wavelets</span>
        <Select
          label="Wavelets"
          value={moments === 1 ? 'haar' : family}
          choices={FAMILIES}
          onChange={(name) =>
            name === 'haar' ? choose(family, 1) : choose(name as typeof family, Math.max(2, moments))
          }
        />
      </div>
      <Slider
        label="Moments"
        help="Vanishing moments: a wavelet is orthogonal to every polynomial of a lower degree."
        value={moments}
        min={1}
        max={MOST_MOMENTS[family]}
        step={1}
        onChange={(count) => choose(family, count)}
      />
    </>
  );
}

function Storage(): ReactNode {
  const picture = useOutcome((state) => state.shown?.picture);
  const isStale = useLasting(useOutcome((state) => state.status !== 'solved'));
  if (!picture) return null;
  const [error, bytes] = picture.measures;
  const whole = picture.matrices[0].entries;
  return (
    <dl className="figures" data-stale={isStale}>
      <dt>Stored</dt>
      <dd>{describeStored(picture.nonzeros, whole)}</dd>
      <dt title="With the indices">Memory</dt>
      <dd>
        {formatBytes(bytes.value)} instead of {formatBytes(8 * whole)}
      </dd>
      <dt title="‖A − Ã‖/‖A‖ in the Frobenius norm">Error</dt>
      <dd>
        {formatError(error.value, 3)},{' '}
        {error.name === 'estimatedError' ? 'estimated from sampled rows' : 'measured on the whole matrix'}
      </dd>
    </dl>
  );
}

/** Takes the transform a level at a time. */
function LevelPlayer({ panes }: { panes: LabPane[] }): ReactNode {
  const level = useView((state) => state.panes.level);
  const levels = Math.max(0, ...panes.map(({ info }) => info?.levels ?? 0));
  return (
    levels > 0 && (
      <Slider
        label="Levels taken"
        help="Play the wavelet transform a level at a time, from the dense matrix on."
        value={Math.min(level ?? levels, levels)}
        min={0}
        max={levels}
        step={1}
        onChange={(next) =>
          dispatch(setPanes({ level: next < levels ? Math.max(0, Math.round(next)) : undefined }))
        }
      />
    )
  );
}
