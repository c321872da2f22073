import { useRef, type ReactNode } from 'react';
import { openFile } from '../store/files';

export function FileButton({ label, title }: { label: string; title?: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button title={title} onClick={() => input.current!.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Emptied, so that the same file can be chosen again.
          if (file) void openFile(file).then(() => (target.value = ''));
        }}
      />
    </>
  );
}
