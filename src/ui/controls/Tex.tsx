import katex from 'katex';
import { useLayoutEffect, useRef, type ReactNode } from 'react';

/** Typeset mathematics, made smaller where it would not fit. The LaTeX must come from our own printer. */
export function Tex({ latex }: { latex: string }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = ref.current!;
    katex.render(`\\displaystyle ${latex}`, box, { throwOnError: false, trust: false, strict: false });
    const fit = (): void => {
      box.style.fontSize = '';
      box.style.whiteSpace = 'nowrap';
      const room = box.clientWidth / box.scrollWidth;
      if (room < 1) box.style.fontSize = `${Math.max(0.72, 0.98 * room)}em`;
      box.style.whiteSpace = '';
    };
    fit();
    void document.fonts.ready.then(fit);
  }, [latex]);
  return <div ref={ref} className="tex" />;
}
