import { useState, type ReactNode } from 'react';
import { CopyField } from '../controls/CopyField';
import { currentLink } from '../store/address';
import { saveDocument } from '../store/files';

export default function Share(): ReactNode {
  const [{ link, isWhole }] = useState(() => currentLink('normal'));
  const [embedded] = useState(() => currentLink('embed').link);
  const isLocal =
    location.protocol === 'file:' || ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
  const source = embedded.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return (
    <>
      {isWhole ? (
        <>
          <CopyField label="Link" text={link} rows={3} />
          <p className="hint">
            It opens the same equation, methods, options, view and zoom.
            {isLocal &&
              ' This address is on your own machine: for others, put the part from “#” on after the address of a Kernelscope that they can reach, or send the file.'}
          </p>
          <CopyField
            label="For a course page"
            rows={3}
            text={`<iframe src="${source}" title="Kernelscope" width="100%" height="560" style="border:0"></iframe>`}
          />
        </>
      ) : (
        <p className="notice" data-kind="warning">
          Your data are too large for a link. Send the file instead: it holds them, and opens the same
          picture.
        </p>
      )}
      <div className="buttons">
        <button onClick={saveDocument}>Save as a file</button>
      </div>
    </>
  );
}
