import { useEffect, useState } from 'react';

/** A quick recomputation must not dim the picture: that flickers, and has the browser paint all of it twice. */
const DELAY_MS = 250;

/** Whether a condition has held for a moment. */
export function useLasting(holds: boolean): boolean {
  const [hasLasted, setLasted] = useState(false);
  if (hasLasted && !holds) setLasted(false);
  useEffect(() => {
    const timer = holds ? setTimeout(setLasted, DELAY_MS, true) : undefined;
    return () => clearTimeout(timer);
  }, [holds]);
  return holds && hasLasted;
}
