import type { ReactNode } from 'react';
import { methodOf } from '../../../core/methods/catalogue';
import { REFERENCES } from '../../../core/methods/descriptor/references';
import { paperOf, PAPERS } from '../../../gallery/papers';
import { useDocument } from '../../store/store';
import { PaperView } from './PaperView';

/** The paper of the method in use. A textbook method has none, and leaves it to the example. */
export default function PaperTab(): ReactNode {
  const { name, reference } = useDocument(({ document }) => methodOf(document));
  const ofExample = paperOf(useDocument((state) => state.preset));
  const ofMethod = [ofExample, ...PAPERS].find((paper) => paper?.reference === reference);
  const remark = `${name} comes from none of the papers, but from ${REFERENCES[reference].short}.`;
  return <PaperView usual={ofMethod ?? ofExample} remark={ofMethod ? undefined : remark} />;
}
