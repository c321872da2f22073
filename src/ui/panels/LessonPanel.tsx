import type { ReactNode } from 'react';
import type { Prose } from '../../gallery/lesson';
import { COURSE, MATRIX_LESSONS } from '../../gallery/lessons';
import { InlineTex } from '../controls/Tex';
import { findLesson, openStep } from '../store/commands/lesson';
import { goTo } from '../store/commands/screen';
import { dispatch } from '../store/store';

export default function LessonPanel({ id, step: wanted }: { id: string; step: number }): ReactNode {
  const lesson = findLesson(id);
  if (!lesson) return null;
  const { title, steps } = lesson;
  const number = Math.min(wanted, steps.length);
  const step = steps[number - 1];
  const series = [COURSE, MATRIX_LESSONS].find((each) => each.includes(lesson));
  const following = series?.[series.indexOf(lesson) + 1];
  const goOn = (): void => {
    if (number < steps.length) dispatch(openStep(lesson, number + 1));
    else if (following) dispatch(openStep(following, 1));
    else dispatch(goTo({ page: 'lessons' }));
  };
  return (
    <section className="panel lesson" aria-label="Lesson">
      <header>
        <p className="hint">
          {title} · {`${number}\u00a0of\u00a0${steps.length}`}
        </p>
        <button className="chip" onClick={() => dispatch(goTo({ lesson: undefined }))}>
          Leave
        </button>
      </header>
      <h2 aria-live="polite">{step.title}</h2>
      <p>{typeset(step.text)}</p>
      <p>
        <b>Try.</b> {typeset(step.task)}{' '}
        <button className="chip" onClick={() => dispatch(openStep(lesson, number, true))}>
          Do it for me
        </button>
      </p>
      <p>
        <b>Question.</b> {typeset(step.question)}
      </p>
      <details key={`${id} ${number}`}>
        <summary>Answer</summary>
        <p>{typeset(step.answer)}</p>
      </details>
      <div className="buttons">
        <button disabled={number === 1} onClick={() => dispatch(openStep(lesson, number - 1))}>
          Previous
        </button>
        <button onClick={() => dispatch(openStep(lesson, number))}>Start over</button>
        <button className="primary" onClick={goOn}>
          {number < steps.length ? 'Next' : following ? 'Next lesson' : 'All lessons'}
        </button>
      </div>
    </section>
  );
}

function typeset(parts: Prose): ReactNode {
  const text = parts.map((part) => (typeof part === 'string' ? part : part.printed)).join('');
  return text.split('$').map((piece, i) => (i % 2 ? <InlineTex key={i} latex={piece} /> : piece));
}
