import { useEffect, useRef, useState, type ButtonHTMLAttributes, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Boundary } from './Boundary';

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  heading: string;
  /** What the button shows. */
  face: ReactNode;
}

/** A button that opens a modal dialog. Its children are made only while it is open. */
export function DialogButton({ heading, face, children, ...button }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button {...button} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {face}
      </button>
      {isOpen &&
        createPortal(
          <Dialog heading={heading} onClose={() => setOpen(false)}>
            {children}
          </Dialog>,
          document.body,
        )}
    </>
  );
}

function Dialog({
  heading,
  onClose,
  children,
}: {
  heading: string;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => ref.current!.showModal(), []);
  return (
    <dialog ref={ref} aria-label={heading} closedby="any" onClose={onClose}>
      <header>
        <h2>{heading}</h2>
        <button onClick={() => ref.current!.close()}>Close</button>
      </header>
      <Boundary>{children}</Boundary>
    </dialog>
  );
}
