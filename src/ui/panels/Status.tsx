import type { ReactNode } from 'react';
import { findMethod } from '../../core/methods/catalogue';
import { STAGE_NAMES } from '../../core/methods/descriptor/monitor';
import type { ViewModel } from '../../core/presentation/view-model';
import {
  formatBytes,
  formatCount,
  formatError,
  formatNumber,
  formatSeconds,
} from '../../core/support/format';
import { ReloadButton } from '../controls/Boundary';
import { dismiss } from '../store/commands/screen';
import { cancelSolve, solveAnyway, useFailure, useIsRefused, useOutcome } from '../store/outcome';
import { usePinned } from '../store/pinned';
import { dispatch, useView } from '../store/store';
import { restartStudy, stopStudy, useStudy } from '../store/study';
import { useLasting } from '../useLasting';

/** What went wrong with a link or a file. */
export function Message(): ReactNode {
  const message = useView((state) => state.message);
  return (
    message && (
      <p className="notice message" data-kind={message.kind} role="alert">
        {message.text} {message.offersReload && <ReloadButton />}{' '}
        <button onClick={() => dispatch(dismiss)}>Dismiss</button>
      </p>
    )
  );
}

/** What the user must know about the picture below. A mistake in a formula is explained under that formula. */
export function Notices(): ReactNode {
  const { status, held, shown, failed: lastFailed } = useOutcome();
  const failed = useFailure();
  const isStale = useLasting(status === 'solving');
  const isShownInPlace = failed?.failure.field ?? failed?.failure.option;
  const older = shown ? ' The picture shows the last good result.' : '';
  return (
    <div className="notices">
      {failed && (
        <p className="notice" data-kind="failure" role={isShownInPlace ? undefined : 'alert'}>
          {failed.failure.field ? 'A formula needs correcting.' : failed.failure.message}
          {older} {failed.failure.code === 'internal' && <button onClick={solveAnyway}>Solve again</button>}
          {failed.failure.code === 'not-loaded' && <ReloadButton />}
        </p>
      )}
      {status === 'held' && (
        <p className="notice" role="status">
          This document asks for heavy work. {held}
          {older} <button onClick={solveAnyway}>Solve it</button>
        </p>
      )}
      {status === 'cancelled' && (
        <p className="notice" role="status">
          Cancelled.{older} <button onClick={solveAnyway}>Solve again</button>
        </p>
      )}
      {!lastFailed &&
        shown?.picture.warnings.map(({ code, message }) => (
          <p
            key={message}
            data-code={code}
            data-stale={isStale}
            className="notice"
            data-kind="warning"
            role="status"
          >
            {message}
          </p>
        ))}
    </div>
  );
}

export function StatusBar(): ReactNode {
  const { status, progress, shown } = useOutcome();
  const isSlow = useLasting(status === 'solving');
  const study = useStudy((state) => state.status);
  const pinned = usePinned((state) => state.picture);
  return (
    <footer className="status-bar">
      <div>
        {' '}
        {shown && <Figures label="Result" picture={shown.picture} />}
        {pinned && <Figures label="Pinned" picture={pinned} />}
      </div>
      {isSlow && (
        <div className="activity">
          {progress ? STAGE_NAMES[progress.stage] : 'Working'}
          <progress aria-label="Progress" value={progress?.fraction} />
          <button onClick={cancelSolve}>Cancel</button>
        </div>
      )}
      {status === 'solved' && study === 'running' && (
        <div className="activity">
          Computing the error curves
          <button onClick={stopStudy}>Stop</button>
        </div>
      )}
      {status === 'solved' && study === 'stopped' && (
        <div className="activity">
          <button onClick={() => restartStudy(true)}>Finish the error curves</button>
        </div>
      )}
    </footer>
  );
}

function Figures({ label, picture }: { label: 'Result' | 'Pinned'; picture: ViewModel }): ReactNode {
  const isRefused = useIsRefused();
  return (
    <p aria-label={label} className={label === 'Pinned' ? 'hint' : undefined} role="status">
      <span>
        {label === 'Pinned' ? 'Pinned: ' : isRefused && 'Last good result: '}
        {findMethod(picture.method).name}
      </span>
      <span>N = {formatCount(picture.n)}</span>
      {picture.error !== undefined && <span>error {formatError(picture.error, 3)}</span>}
      {picture.error === undefined && picture.estimate && (
        <span>estimated error {formatError(picture.estimate.largest)}</span>
      )}
      {picture.measures.slice(0, 4).map(({ name, label, value, unit = '' }) => (
        <span key={name}>
          {`${label} ${unit === 'B' ? formatBytes(value) : `${formatNumber(value)} ${unit}`}`.trim()}
        </span>
      ))}
      <span title="To assemble and solve">
        {formatSeconds(picture.seconds.assemble + picture.seconds.solve)}
      </span>
    </p>
  );
}
