import { describe, expect, test } from 'vitest';
import { LESSONS } from '../../src/gallery/lessons';
import { attachData, removeData } from '../../src/ui/store/commands/data';
import { setFields, setProblemOption, setText } from '../../src/ui/store/commands/formulas';
import { openCurrentStep, openStep } from '../../src/ui/store/commands/lesson';
import { setCompared, setMethod, setOption, yieldToAuto } from '../../src/ui/store/commands/method';
import {
  goToCompress,
  goToExplorer,
  openPreset,
  returnTo,
  togglePin,
} from '../../src/ui/store/commands/open';
import { setParameter, slideParameter } from '../../src/ui/store/commands/parameters';
import { dismiss, goTo, setMatrixSettings, setPanes, setPlot } from '../../src/ui/store/commands/screen';
import { restoreSnapshot, takeSnapshot } from '../../src/ui/store/commands/snapshot';
import { lineOf } from '../../src/ui/store/state';
import { after, start, WITH_K } from './state';

const ON_SQUARE = 'u(x,y) = 1 + k*int(int(x*q*u(p,q), p, 0, 1), q, 0, 1)';

describe('typing', () => {
  test('a new name gets a slider, which keeps its value while the name is retyped', () => {
    const typed = after(start(), setText('equation', WITH_K));
    expect([typed.work.document.parameters, typed.work.preset]).toEqual([{ k: 1 }, undefined]);
    const without = after(typed, setParameter('k', 0.3), setText('equation', WITH_K.replace('k*', '')));
    expect(without.work.document.parameters).toEqual({});
    expect(after(without, setText('equation', WITH_K)).work.document.parameters).toEqual({ k: 0.3 });
  });

  test('a new name is announced until its slider is touched, and a doubtful one gets no slider until it is accepted', () => {
    const typed = after(start(), setText('equation', WITH_K));
    expect([typed.work.announced, after(typed, setParameter('k', 2)).work.announced]).toEqual([['k'], []]);
    const called = WITH_K.replace('k*', 'k(t-1)*');
    expect(after(typed, setText('equation', called)).work.document.parameters).toEqual({});
    const doubtful = after(typed, setText('equation', WITH_K.replace('1 +', 'cost +')));
    expect(doubtful.work.document.parameters).toEqual({ k: 1 });
    const accepted = after(
      doubtful,
      setParameter('cost', 3),
      setText('equation', 'u(t) = cost +'),
      setText('equation', 'u(t) = cost + u(t)/2'),
    );
    expect(accepted.work.document.parameters).toEqual({ cost: 3 });
  });

  test('lines inside a bracket or an environment stay together', () => {
    const lines = ["\\begin{cases} u' = v \\\\\nv' = u \\end{cases}", 'g(t) = { 1 if t <= 1;\n2 if t >= 1 }'];
    expect(after(start(), setText('equation', lines.join('\n'))).work.document.equation).toEqual(lines);
  });

  test('half an equation keeps the sliders', () => {
    const { work } = after(start(), setText('equation', WITH_K), setText('equation', `${WITH_K} +`));
    expect(work.document).toMatchObject({ equation: `${WITH_K} +`, parameters: { k: 1 } });
  });

  test('a preset’s exact solution stays only while it defines f', () => {
    const own = after(start(), setText('equation', WITH_K));
    expect(own.work.document.exact).toBeUndefined();
    expect(after(own, setText('equation', WITH_K.replace('1 +', 'f(t) +'))).work.document.exact).toBe(
      start().work.document.exact,
    );
  });

  test('two variables make a rectangle, with the same slider, and one variable an equation again', () => {
    const plane = after(
      start(),
      setText('equation', WITH_K),
      setParameter('k', 0.5),
      setText('equation', ON_SQUARE),
    );
    expect(plane.work.document).toMatchObject({
      kind: 'rectangle',
      method: 'rectangle-two-grid',
      parameters: { k: 0.5 },
    });
    expect(after(plane, setProblemOption('equation', WITH_K)).work.document).toEqual({
      equation: WITH_K,
      parameters: { k: 0.5 },
    });
  });

  test('a polygon’s formulas get sliders too', () => {
    const polygon = { ...start(), work: { ...start().work, document: { kind: 'polygon' } } };
    const { work } = after(polygon, setProblemOption('kernel', 'c/r^a'), setProblemOption('f', 'x + w*y'));
    expect(work.document.parameters).toEqual({ c: 1, a: 1, w: 1 });
  });
});

describe('methods', () => {
  test('an option is set, and left to the method again', () => {
    expect(after(start(), setOption('level', 3)).work.document.options.level).toBe(3);
    expect(after(start(), setOption('level', undefined)).work.document.options).not.toHaveProperty('level');
  });

  test('a compared method changes places with the one that was shown', () => {
    const state = after(
      start(),
      setMethod('nystrom'),
      setFields({ compare: [] }),
      setCompared({ method: 'multigrid' }, true),
      setMethod('multigrid'),
    );
    expect(state.work.document).toMatchObject({ method: 'multigrid', compare: [{ method: 'nystrom' }] });
  });

  test('a preset’s method gives way to auto for another family, and the user’s own does not', () => {
    const typed = after(start(), yieldToAuto('Fredholm'), setText('equation', WITH_K));
    const [same, other] = ['Fredholm', 'Volterra'].map((family) => yieldToAuto(family));
    expect(after(typed, yieldToAuto('Fredholm', true)).work.document.method).toBeUndefined();
    expect(after(typed, same).work.document).toEqual(typed.work.document);
    expect(after(typed, other).work.document.method).toBeUndefined();
    expect(after(typed, setMethod('nystrom'), other).work.document.method).toBe('nystrom');
  });
});

describe('opening', () => {
  test('an edit continues its document’s line of revisions, and what is opened has none', () => {
    const typed = after(start(), setText('equation', WITH_K));
    const moved = after(typed, slideParameter('k', 0.5));
    expect(moved.work.revision).not.toBe(typed.work.revision);
    expect(lineOf(moved.work.revision)).toBe(lineOf(typed.work.revision));
    for (const open of [
      openPreset('00-3.8'),
      openStep(LESSONS[0], 1),
      openStep(LESSONS[0], 1, true),
      goToCompress,
    ]) {
      const away = after(moved, open);
      expect(away.work.revision).toBeUndefined();
      expect(lineOf(after(away, setOption('level', 2)).work.revision)).not.toBe(lineOf(moved.work.revision));
    }
    const replaced = after(
      moved,
      attachData({
        table: {
          columns: ['t', 'u', 'v'],
          values: [
            [0, 1],
            [0, 1],
            [0, 1],
          ],
        },
      }),
    );
    expect(lineOf(replaced.work.revision)).not.toBe(lineOf(moved.work.revision));
  });

  test('a snapshot restores the document, the pin and the view', () => {
    const { work, screen } = after(
      start(),
      togglePin(start().work.document),
      setOption('level', 4),
      goTo({ view: 'Matrix' }),
      setPlot('Solution', { scale: 'log' }),
      setMatrixSettings({ style: 'pattern' }),
    );
    const restored = after(
      start('00-3.8'),
      restoreSnapshot(JSON.parse(JSON.stringify(takeSnapshot({ work, screen })))),
    );
    expect(restored.screen).toEqual(screen);
    expect(restored.work).toMatchObject({
      preset: '00-4.8',
      document: work.document,
      pinned: { equation: work.pinned.equation },
    });
    expect(restored.work.foreign).toBe(restored.work.document);
  });

  test('undo drops a field that the earlier state did not have', () => {
    expect(
      after(start(), togglePin(start().work.document), returnTo(start().work)).work.pinned,
    ).toBeUndefined();
  });

  test('a table goes to the kind that its shape suggests', () => {
    const tableOf = (...columns) => ({ table: { columns, values: columns.map(() => [0, 1]) } });
    const withTwo = after(start(), attachData(tableOf('t', 'f')));
    expect(withTwo.work.document).toMatchObject({
      equation: start().work.document.equation,
      exact: undefined,
    });
    expect(after(start(), attachData(tableOf('t', 'u', 'v'))).work.document.kind).toBe('identification');
    expect(after(withTwo, removeData).work.document.data).toBeUndefined();
  });

  test('a lesson that does not exist is named as the cause', () => {
    const { screen } = after(start(), goTo({ lesson: { id: 'none', step: 1 } }), openCurrentStep);
    expect([screen.lesson, screen.message.text]).toEqual([
      undefined,
      expect.stringMatching('names a lesson'),
    ]);
    expect(after({ ...start(), screen }, dismiss).screen.message).toBeUndefined();
  });
});

test('the Compress page and the explorer each keep their work while the other is shown', () => {
  const matrix = after(
    start(),
    setOption('level', 3),
    goToCompress,
    setProblemOption('formula', 'cos(k*t*s)'),
  );
  expect(matrix.work.document).toMatchObject({ kind: 'matrix', parameters: { k: 1 } });
  const back = after(matrix, goToExplorer);
  expect([back.work.preset, back.work.document.options.level]).toEqual(['00-4.8', 3]);
  expect(after(back, goToCompress).work.document).toEqual(matrix.work.document);
  const linked = after(
    start(),
    restoreSnapshot(takeSnapshot(after(matrix, setPanes({ left: 'difference' })))),
  );
  expect(linked.screen.panes.left).toBe('difference');
});
