import { useState, type ReactNode } from 'react';
import { latexTable } from '../../core/io/table/latex';
import { csv } from '../../core/io/table/write';
import { formatCount, formatNumber } from '../../core/support/format';
import { onPaper } from '../plots/themes';
import type { DataProps } from './DataButton';
import { HeldResult } from './HeldResult';
import { download, downloadPng, fileStem } from './download';

const SHOWN_ROWS = 400;

export default function DataDialog({ label, rows: rowsOf, svg, children }: DataProps): ReactNode {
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
