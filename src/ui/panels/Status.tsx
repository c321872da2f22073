import type { ReactNode } from 'react';
import { formatCount, formatError, formatNumber, formatSeconds } from '../../core/format';
import type { Stage } from '../../core/methods/method';
import { findMethod } from '../../core/methods/registry';
import { cancelSolve, solveAgain, useOutcome } from '../store/outcome';
import { stopStudy, useStudy } from '../store/study';

const STAGES: Record<Stage, string> = {
  forcing: 'Computing the right side',
  assemble: 'Assembling',
  solve: 'Solving',
  evaluate: 'Evaluating',
  estimate: 'Estimating the error',
};

/** What the user must know about the picture below. A mistake in a formula is explained under that formula. */
export function Notices(): ReactNode {
  const { status, failed, shown } = useOutcome();
  const older = shown ? ' The picture shows the last good result.' : '';
  return (
    <div className="notices">
      {failed && (
        <p className="notice" data-kind="failure" role={failed.failure.field ? undefined : 'alert'}>
          {failed.failure.field ? 'A formula needs correcting.' : failed.failure.message}
          {older}
        </p>
      )}
      {status === 'cancelled' && (
        <p className="notice" role="status">
          Cancelled.{older} <button onClick={solveAgain}>Solve again</button>
        </p>
      )}
      {!failed &&
        shown?.picture.warnings.map((warning) => (
          <p key={warning} className="notice" data-kind="warning" role="status">
            {warning}
          </p>
        ))}
    </div>
  );
}

export function StatusBar(): ReactNode {
  const { status, progress, shown } = useOutcome();
  const isStudying = useStudy((state) => state.status === 'running');
  const picture = shown?.picture;
  return (
    <footer className="status-bar">
      {picture && (
        <p aria-label="Result" role="status">
          <span>{findMethod(picture.method).name}</span>
          <span>N = {formatCount(picture.n)}</span>
          {picture.error !== undefined && <span>error {formatError(picture.error, 3)}</span>}
          {picture.error === undefined && picture.estimate && (
            <span>estimated error {formatError(picture.estimate.largest)}</span>
          )}
          {picture.measures.slice(0, 4).map(({ name, label, value, unit = '' }) => (
            <span key={name}>
              {label} {formatNumber(value)} {unit}
            </span>
          ))}
          <span title="To assemble and solve">
            {formatSeconds(picture.seconds.assemble + picture.seconds.solve)}
          </span>
        </p>
      )}
      {status === 'solving' && (
        <div className="activity">
          {progress ? STAGES[progress.stage] : 'Working'}
          <progress aria-label="Progress" value={progress?.fraction} />
          <button onClick={cancelSolve}>Cancel</button>
        </div>
      )}
      {status === 'solved' && isStudying && (
        <div className="activity">
          Computing the error curves
          <button onClick={stopStudy}>Stop</button>
        </div>
      )}
    </footer>
  );
}
