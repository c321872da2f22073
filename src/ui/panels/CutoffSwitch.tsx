import type { ReactNode } from 'react';
import { Segmented } from '../controls/Segmented';
import { setOption } from '../store/commands/method';
import { dispatch, useDocument } from '../store/store';

/** Where a threshold starts. */
const FIRST_THRESHOLD = 1e-6;

/** Chooses between a threshold and the method's usual way to drop entries. */
export function CutoffSwitch({ usual }: { usual: string }): ReactNode {
  const isThreshold = useDocument(({ document }) => document.options?.threshold !== undefined);
  return (
    <div className="control">
      <span className="control-label">Keep by</span>
      <Segmented
        label="Keep by"
        choices={[
          ['usual', usual],
          ['threshold', 'Threshold'],
        ]}
        value={isThreshold ? 'threshold' : 'usual'}
        onChange={(way) => dispatch(setOption('threshold', way === 'usual' ? undefined : FIRST_THRESHOLD))}
      />
    </div>
  );
}
