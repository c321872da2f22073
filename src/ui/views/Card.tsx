import type { ReactNode } from 'react';
import type { ViewModel } from '../../core/presentation/view-model';

export interface ViewProps {
  picture: ViewModel;
}

interface Props {
  title: string;
  /** A figure or a control, beside the title. */
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Card({ title, aside, className = '', children }: Props): ReactNode {
  return (
    <section className={`card ${className}`} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {aside && <div className="aside">{aside}</div>}
      </header>
      {children}
    </section>
  );
}

export function Absent({ children }: { children: ReactNode }): ReactNode {
  return <p className="absent">{children}</p>;
}
