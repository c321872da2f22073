import { useRef, useState, type ReactNode } from 'react';

/** A text to take away. Where the browser keeps the clipboard from us, it is selected instead. */
export function CopyField({ label, text, rows }: { label: string; text: string; rows?: number }): ReactNode {
  const area = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState<string>();
  const copy = async (): Promise<void> => {
    area.current!.select();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied');
    } catch {
      setOutcome('Selected: press Ctrl+C');
    }
  };
  return (
    <div className="copy-field">
      <h3>{label}</h3>
      <span role="status" className="hint">
        {outcome}
      </span>
      <button aria-label={`Copy: ${label}`} onClick={() => void copy()}>
        Copy
      </button>
      <textarea
        ref={area}
        aria-label={label}
        readOnly
        value={text}
        rows={rows ?? Math.min(8, text.trim().split('\n').length + 1)}
      />
    </div>
  );
}
