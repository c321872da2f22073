import { changedDocument, startOf, type Lesson } from '../../gallery/lesson';
import { LESSONS } from '../../gallery/lessons';
import { opened, useDocument } from './document';
import { readView, tell, useView } from './view';

export function findLesson(id: string): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.id === id);
}

/** Puts the explorer in the state that a step starts from, or in the one after its change. */
export function openStep(lesson: Lesson, number: number, isChanged = false): void {
  const step = lesson.steps[number - 1];
  const document = isChanged ? changedDocument(step) : startOf(step);
  const isPreset = step.preset !== undefined && !step.set?.equation && !(isChanged && step.change.equation);
  useDocument.setState((before) => ({
    ...(isPreset ? opened(step.preset!) : { preset: undefined, inherited: {}, isMethodChosen: false }),
    document,
    isTyped: false,
    pinned: isChanged ? before.pinned : undefined,
    own: before.preset || useView.getState().lesson ? before.own : before.document,
  }));
  if (isChanged) return;
  scrollTo(0, 0);
  const { matrix, ...view } = readView({ view: step.view });
  useView.setState({
    ...view,
    matrix: { ...matrix, ...step.matrix },
    paper: undefined,
    page: 'explorer',
    lesson: { id: lesson.id, step: number },
  });
}

/** For an address that names a step and no document. */
export function openCurrentStep(): void {
  const { id, step } = useView.getState().lesson!;
  const lesson = findLesson(id);
  if (lesson) return openStep(lesson, Math.min(step, lesson.steps.length));
  useView.setState({ lesson: undefined });
  tell('failure', 'This link names a lesson that this Kernelscope does not have.');
}
