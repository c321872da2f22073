import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useOutcome } from '../store/outcome';

interface Props {
  label: string;
  /** Where the slider stands, and its last position, in steps from its first. */
  at: number;
  last: number;
  moveTo: (at: number) => void;
}

/** A sweep takes at most this many pictures, and about this long. */
const [MOST_FRAMES, SWEEP_MS, LONGEST_MS] = [50, 6000, 1100];

/** Sweeps a slider to its end. Each step waits for the picture of the one before. */
export function Play({ label, at, last, moveTo }: Props): ReactNode {
  const [isOn, setOn] = useState(false);
  const isBusy = useOutcome((state) => isOn && state.status === 'solving');
  const stride = Math.ceil(last / MOST_FRAMES);
  const advance = useEffectEvent(() => {
    if (at < last) moveTo(Math.min(last, at + stride));
    if (at + stride >= last) setOn(false);
  });
  useEffect(() => {
    if (!isOn || isBusy) return;
    const timer = setTimeout(advance, Math.min(LONGEST_MS, (SWEEP_MS * stride) / last));
    return () => clearTimeout(timer);
  }, [isOn, isBusy, at, last, stride]);
  const toggle = (): void => {
    if (!isOn && at >= last) moveTo(0);
    setOn(!isOn);
  };
  return (
    <button className="play" aria-label={`Play ${label}`} aria-pressed={isOn} onClick={toggle}>
      <svg viewBox="0 0 10 10" aria-hidden>
        <path d={isOn ? 'M1.5 1h2.5v8H1.5zM6 1h2.5v8H6z' : 'M2 .8 9 5 2 9.2z'} />
      </svg>
    </button>
  );
}
