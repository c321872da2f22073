import { opened } from '../../src/ui/store/commands/open';
import { readView } from '../../src/ui/store/saved-view';
import { changed, parking, revising } from '../../src/ui/store/state';

export function frozen(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

export const start = (preset = '00-4.8') => ({
  work: opened(preset),
  screen: { ...readView(), page: 'explorer', mode: 'normal', theme: 'light' },
});

let stamps = 100;

/** Each state is frozen, so a command that changed its input would throw. */
export const after = (state, ...commands) =>
  commands.reduce(
    (now, command) => changed(now, parking(revising(command, `s${stamps++}`))(frozen(structuredClone(now)))),
    state,
  );

export const WITH_K = 'u(t) = 1 + k*int(t*s*u(s), s, 0, 1)';
