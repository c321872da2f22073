// How far a page of cards, such as the Gallery, is scrolled. On a narrow screen it is the window that scrolls.

const pageElement = (): Element | null => document.querySelector('.page');

/** Where the page is on its way to, while it is still being loaded. */
let wanted: number | undefined;

export function scrollPosition(): number {
  const page = pageElement();
  return wanted ?? (page ? page.scrollTop + scrollY : 0);
}

const PATIENCE_MS = 5000;

export function restoreScroll(position: number): void {
  const start = performance.now();
  wanted = position || undefined;
  const approach = (): void => {
    if (wanted !== position) return;
    const page = pageElement();
    page?.scrollTo(0, position);
    if (page && page.scrollTop === 0) scrollTo(0, position);
    const isThere = page && Math.abs(page.scrollTop + scrollY - position) < 2;
    if (isThere || performance.now() - start > PATIENCE_MS) wanted = undefined;
    else requestAnimationFrame(approach);
  };
  requestAnimationFrame(approach);
}

/** Notes the position in the history at once before a click, which may leave the page, and otherwise calls `onScroll`. */
export function followScroll(onScroll: () => void): void {
  addEventListener('scroll', () => pageElement() && onScroll(), { capture: true, passive: true });
  const note = (): void => {
    const state = history.state as { scroll?: number } | null;
    if (!pageElement() || state?.scroll === scrollPosition()) return;
    try {
      history.replaceState({ ...state, scroll: scrollPosition() }, '');
    } catch {
      // The position that was noted a moment ago will do.
    }
  };
  addEventListener('click', note, { capture: true });
  for (const gesture of ['wheel', 'touchmove'])
    addEventListener(gesture, () => (wanted = undefined), { passive: true });
}
