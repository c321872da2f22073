import { Component, Suspense, type ReactNode } from 'react';
import { reportFailure, type FailureReport } from '../../core/support/failure';
import { OPENING_PRESET } from '../../gallery/papers';
import { reloadKeepingWork } from '../store/address';
import { openPreset } from '../store/commands/open';
import { dispatch } from '../store/store';

/** For a part that is downloaded on demand, or may fail to draw: the rest of the page goes on. The document is still in the address. */
export class Boundary extends Component<{ children: ReactNode }, { fault?: FailureReport }> {
  override state: { fault?: FailureReport } = {};

  static getDerivedStateFromError(error: unknown): { fault: FailureReport } {
    return { fault: reportFailure(error) };
  }

  override render(): ReactNode {
    const { fault } = this.state;
    if (!fault) return <Suspense>{this.props.children}</Suspense>;
    const restart = (): void => {
      dispatch(openPreset(OPENING_PRESET));
      this.setState({ fault: undefined });
    };
    return (
      <p className="notice fault" data-kind="failure" role="alert">
        {fault.message}{' '}
        {fault.code === 'not-loaded' ? <ReloadButton /> : <button onClick={restart}>Open an example</button>}
      </p>
    );
  }
}

export function ReloadButton(): ReactNode {
  return <button onClick={() => void reloadKeepingWork()}>Reload</button>;
}
