import { changedDocument, startOf, type Lesson } from '../../../gallery/lesson';
import { LESSONS } from '../../../gallery/lessons';
import { readView } from '../saved-view';
import { together, type StoreCommand } from '../state';
import { inheritedFrom } from './inherited';
import { opened } from './open';
import { goTo, tell } from './screen';

export function findLesson(id: string): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.id === id);
}

/** Puts the explorer in the state that a step starts from, or in the one after its change. */
export function openStep(lesson: Lesson, number: number, isChanged = false): StoreCommand {
  const step = lesson.steps[number - 1];
  const document = isChanged ? changedDocument(step) : startOf(step);
  const changes = [step.set, isChanged ? step.change : undefined];
  const isPreset =
    step.preset !== undefined && !changes.some((change) => change?.equation ?? change?.options?.formula);
  const { matrix, panes, ...view } = readView({ view: step.view });
  return (state) => ({
    work: {
      ...(isPreset ? opened(step.preset!) : { preset: undefined, isMethodChosen: false }),
      ...inheritedFrom(document),
      document,
      revision: undefined,
      isTyped: false,
      pinned: isChanged ? state.work.pinned : undefined,
    },
    screen: isChanged
      ? undefined
      : {
          ...view,
          panes: { ...panes, ...step.panes },
          matrix: { ...matrix, ...step.matrix },
          paper: undefined,
          page: 'explorer',
          lesson: { id: lesson.id, step: number },
        },
  });
}

/** For an address that names a step and no document. */
export const openCurrentStep: StoreCommand = (state) => {
  const { id, step } = state.screen.lesson!;
  const lesson = findLesson(id);
  const missing = together(
    goTo({ lesson: undefined }),
    tell('failure', 'This link names a lesson that this Kernelscope does not have.'),
  );
  return (lesson ? openStep(lesson, Math.min(step, lesson.steps.length)) : missing)(state);
};
