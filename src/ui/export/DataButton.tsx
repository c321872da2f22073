import { useState, type ReactNode } from 'react';
import { latexTable } from '../../core/io/table/latex';
import { csv, type TableRows } from '../../core/io/table/write';
import { formatCount, formatNumber } from '../../core/support/format';
import { DialogButton } from '../controls/Dialog';
import { onPaper } from '../plots/themes';
import { HeldResult } from './HeldResult';
import { download, downloadPng, fileStem } from './download';

interface Props {
  label: string;
  rows: () => TableRows;
  /** The picture as an SVG file, if it is one. */
  svg?: () => string | Promise<string>;

  /** Further buttons. */
  children?: ReactNode;
}

/** The numbers behind a picture, and the files that it can be saved as. */
export function DataButton(props: Props): ReactNode {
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
      <Data {...props} />
    </DialogButton>
  );
}

const SHOWN_ROWS = 400;

function Data({ label, rows: rowsOf, svg, children }: Props): ReactNode {
  const [rows] = useState(rowsOf);
  const [header, ...body] = rows;
  const stem = fileStem(label);
  const withSvg = (save: (text: string) => unknown) => () =>
    void Promise.resolve(svg!()).then(onPaper).then(save);
  return (
    <>
      <HeldResult what="These numbers are" />
      <div className="buttons">
        {' '}
        Save as
        {svg && <button onClick={withSvg((text) => download(text, `${stem}.svg`))}>SVG</button>}
        {svg && <button onClick={withSvg((text) => downloadPng(text, `${stem}.png`))}>PNG</button>}
        {children}
        {/* The byte-order mark makes Excel read UTF-8. */}
        <button onClick={() => download(`\ufeff${csv(rows)}`, `${stem}.csv`)}>CSV</button>
        <button onClick={() => download(latexTable(rows), `${stem}.tex`)}>LaTeX</button>
      </div>
      <div className="table-frame" tabIndex={0} role="group" aria-label="Data">
        <table>
          <thead>
            <tr>
              {header.map((heading, i) => (
                <th key={i}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {body.slice(0, SHOWN_ROWS).map((row, i) => (
              <tr key={i}>
                {row.map((cell, k) => (
                  <td key={k}>{typeof cell === 'number' ? formatNumber(cell, 7) : cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {body.length > SHOWN_ROWS && (
        <p className="hint">
          The first {SHOWN_ROWS} rows of {formatCount(body.length)}. The files hold them all.
        </p>
      )}
    </>
  );
}
