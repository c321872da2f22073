import type { ReactNode } from 'react';
import { PaperView } from '../views/paper/PaperView';

export default function Papers(): ReactNode {
  return (
    <main className="page" aria-label="Papers">
      <PaperView />
    </main>
  );
}
