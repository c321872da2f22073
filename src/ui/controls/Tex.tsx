import katex from 'katex';
import { useLayoutEffect, useRef, type ReactNode } from 'react';

const SETTINGS = { throwOnError: false, trust: false, strict: false, maxExpand: Infinity };

/**
 * Typeset mathematics, made smaller where it would not fit. The LaTeX must come from our own printer.
 * A long formula breaks into lines, unless it `isWhole`.
 */
export function Tex({ latex, isWhole = false }: { latex: string; isWhole?: boolean }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = ref.current!;
    katex.render(`\\displaystyle ${latex}`, box, SETTINGS);
    const fit = (): void => {
      box.style.fontSize = '';
      box.style.whiteSpace = 'nowrap';
      const room = box.clientWidth / box.scrollWidth;
      if (room < 1) box.style.fontSize = `${Math.max(isWhole ? 0.62 : 0.72, 0.98 * room)}em`;
      box.style.whiteSpace = '';
      // What still scrolls must be reachable by keyboard.
      if (!isWhole && box.scrollWidth > box.clientWidth + 1) box.tabIndex = 0;
      else box.removeAttribute('tabindex');
    };
    fit();
    void document.fonts.ready.then(fit);
    const observer = new ResizeObserver(() => requestAnimationFrame(fit));
    observer.observe(box.parentElement!);
    return () => observer.disconnect();
  }, [latex, isWhole]);
  return <div ref={ref} className="tex" />;
}

export function InlineTex({ latex }: { latex: string }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => katex.render(latex, ref.current!, SETTINGS), [latex]);
  return <span ref={ref} />;
}
