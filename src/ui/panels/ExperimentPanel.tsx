import type { ReactNode } from 'react';
import type { Experiment } from '../../core/methods/experiment';
import { findPreset } from '../../gallery/papers';
import { Tex } from '../controls/Tex';
import { useDocument } from '../store/document';

/** In the place of the equation, for a document of another kind. */
export function ExperimentPanel({ experiment }: { experiment: Experiment }): ReactNode {
  const preset = useDocument((state) => state.preset);
  const note = preset && findPreset(preset).note;
  return (
    <section className="panel" aria-label="Problem">
      <div className="typeset">
        <Tex latex={experiment.formula} />
      </div>
      {note && <p className="hint">{note}</p>}
    </section>
  );
}
