import { lazy, type ReactNode } from 'react';
import type { TableRows } from '../../core/io/table/write';
import { DialogButton } from '../controls/Dialog';

const DataDialog = lazy(() => import('./DataDialog'));

export interface DataProps {
  label: string;
  rows: () => TableRows;
  /** The picture as an SVG file, if it is one. */
  svg?: () => string | Promise<string>;

  /** Further buttons. */
  children?: ReactNode;
}

/** The numbers behind a picture, and the files that it can be saved as. */
export function DataButton(props: DataProps): ReactNode {
  return (
    <DialogButton
      className="data-button"
      heading={props.label}
      aria-label={`Data and export: ${props.label}`}
      title="Data and export"
      face={
        <svg viewBox="0 0 14 14" aria-hidden>
          <path d="M7 1.5v7.5M3.8 6 7 9.2 10.2 6M1.5 10v2.5h11V10" />
        </svg>
      }
    >
      <DataDialog {...props} />
    </DialogButton>
  );
}
