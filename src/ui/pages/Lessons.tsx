import type { ReactNode } from 'react';
import { REFERENCES } from '../../core/methods/descriptor/references';
import { COURSE, MATRIX_LESSONS, PAPER_LESSONS } from '../../gallery/lessons';
import { PAPERS } from '../../gallery/papers';
import { openStep } from '../store/commands/lesson';
import { dispatch } from '../store/store';

const SHELVES = [
  { title: 'A first course', lessons: COURSE },
  { title: 'Why a matrix compresses', lessons: MATRIX_LESSONS },
  { title: 'One for each paper', lessons: PAPER_LESSONS },
];

export default function Lessons(): ReactNode {
  return (
    <main className="page">
      <header>
        <h2>Lessons</h2>
        <p className="hint">
          Each step opens the explorer in a ready state, with one thing to change and a question.
        </p>
      </header>
      {SHELVES.map(({ title, lessons }) => (
        <section key={title} aria-label={title}>
          <h3>{title}</h3>
          <ul className="entries">
            {lessons.map((lesson, i) => {
              const paper = PAPERS.find(({ id }) => id === lesson.id);
              return (
                <li key={lesson.id} className="entry">
                  <button className="entry-title" onClick={() => dispatch(openStep(lesson, 1))}>
                    {!paper && `${i + 1}. `}
                    {lesson.title}
                  </button>
                  <p>{lesson.summary}</p>
                  <p className="hint">
                    {lesson.steps.length} steps{paper && ` · ${REFERENCES[paper.reference].short}`}
                  </p>
                </li>
              );
            })}
          </ul>
        </section>
      ))}
    </main>
  );
}
