import { describe, expect, test } from 'vitest';
import { DEFAULT_TOLERANCE, isEquation } from '../../src/core/document/schema';
import { methodOf } from '../../src/core/methods/catalogue';
import { overriderOf } from '../../src/core/methods/descriptor/options';
import { solve } from '../../src/core/solve/index';
import { changedDocument, startOf } from '../../src/gallery/lesson';
import { LESSONS } from '../../src/gallery/lessons';
import { findPreset, PRESETS } from '../../src/gallery/papers';
import { sliderScale } from '../../src/ui/controls/slider-scale';
import { levelRange } from '../../src/ui/plots/level';
import { setFields, setText } from '../../src/ui/store/commands/formulas';
import { openStep } from '../../src/ui/store/commands/lesson';
import { setCompared, setMethod, setOption } from '../../src/ui/store/commands/method';
import { openPreset, togglePin } from '../../src/ui/store/commands/open';
import {
  rangeOf,
  setParameter,
  setRange,
  slideParameter,
  stopsOf,
} from '../../src/ui/store/commands/parameters';
import { goTo, setPlot, zoomTo } from '../../src/ui/store/commands/screen';
import { restoreSnapshot, takeSnapshot } from '../../src/ui/store/commands/snapshot';
import { after, start } from './state';

const reloaded = (state) => after(start(), restoreSnapshot(JSON.parse(JSON.stringify(takeSnapshot(state)))));
const typedOver = (state, text) => after(state, setText('equation', text)).work.document;

describe('what came with an example', () => {
  const OTHERS = [
    'u(t) = 1 + int(t*s*u(s), s, 0, 1)',
    'u(t) = cos(3*t) + int(sin(t-2*s)*u(s), s, 0, t)',
    "w'(t) + w(t)^3 = sin(7*t)",
    'int(cosh(t*s)*u(s), s, 0, 1) = sinh(t + 1)',
  ];

  test.each(PRESETS.filter(({ document }) => isEquation(document)).map(({ id }) => id))(
    '%s passes no interval, tolerance or noise to another equation',
    (id) => {
      for (const state of [start(id), reloaded(start(id))])
        for (const text of OTHERS) {
          const { domain, tolerance = DEFAULT_TOLERANCE, singularity, options } = typedOver(state, text);
          expect([domain, tolerance, singularity, options?.noise], text).toEqual([
            undefined,
            DEFAULT_TOLERANCE,
            undefined,
            undefined,
          ]);
        }
    },
  );

  test('stays with a variant of it, also by way of half-typed and other equations', () => {
    const plate = start('bagley-torvik');
    const pushed = "u''(t) + b*D(u, 1.5)(t) + 3*u(t) = sin(t)";
    expect(typedOver(plate, pushed).domain).toEqual([0, 30]);
    expect(typedOver(reloaded(after(plate, setText('equation', "u''(t) +"))), pushed).domain).toEqual([
      0, 30,
    ]);
    expect(typedOver(after(plate, setText('equation', OTHERS[0])), pushed)).toMatchObject({
      domain: [0, 30],
      conditions: ['u(0) = 0', "u'(0) = 0"],
    });
    expect(typedOver(reloaded(after(plate, setText('equation', pushed))), OTHERS[0]).domain).toBeUndefined();
  });

  test('is the user’s own once they set it', () => {
    const state = after(start('phillips'), setFields({ domain: [0, 0.5] }), setFields({ tolerance: 0.01 }));
    expect(typedOver(reloaded(state), OTHERS[1])).toMatchObject({ domain: [0, 0.5], tolerance: 0.01 });
    expect(typedOver(after(start('02-blur'), setOption('noise', 0.02)), OTHERS[3]).options.noise).toBe(0.02);
  });

  test('a zoom stays behind too', () => {
    const zoomed = after(
      start(),
      setPlot('Solution', { zoom: { xaxis: [0, 0.1] } }),
      zoomTo({ row: 0, column: 0, span: 4 }, 16),
    );
    for (const leave of [setText('equation', OTHERS[1]), openPreset('love')]) {
      const { plots, matrix } = after(zoomed, leave).screen;
      expect([plots.Solution?.zoom, matrix.zoom]).toEqual([undefined, undefined]);
    }
  });

  test('typing a lesson’s equation gives the problem that its text speaks of', () => {
    for (const lesson of LESSONS)
      for (const [i, step] of lesson.steps.entries()) {
        if (Object.keys(step.change).join() !== 'equation') continue;
        const typed = typedOver(
          after(start(), openStep(lesson, i + 1)),
          [step.change.equation].flat().join('\n'),
        );
        const settings = ({ domain, tolerance, options }) => [domain, tolerance, options?.noise];
        expect(settings(typed), `${lesson.id} ${i + 1}`).toEqual(settings(changedDocument(step)));
      }
  });
});

test('a value out of range goes when its control does', () => {
  expect(
    after(start('love'), setFields({ tolerance: 0 }), setMethod('nystrom')).work.document.tolerance,
  ).toBeUndefined();
  expect(
    after(start('love'), setFields({ tolerance: 1e-3 }), setMethod('nystrom')).work.document.tolerance,
  ).toBe(1e-3);
  const { options } = after(start(), setOption('a', -1), setOption('nu', 2), setOption('compress', false))
    .work.document;
  expect([options.a, options.nu]).toEqual([undefined, 2]);
  expect(after(start(), setOption('a', -1), setOption('nu', 2)).work.document.options.a).toBe(-1);
});

test('an option that another replaces has no effect on the result', () => {
  const blur = { ...findPreset('02-blur').document, tolerance: undefined };
  const signal = { kind: 'image', options: { standIn: 'signal' } };
  const spline = {
    equation: 'u(t) = 1 + int(t*u(s), s, 0, t)',
    method: 'spline-collocation',
    options: { cells: 4 },
  };
  for (const [document, name, values, overrider] of [
    [blur, 'rule', ['gcv', 'l-curve'], { alpha: 1e-4, level: 6 }],
    [blur, 'tau', [2, 5], { alpha: 1e-4, level: 6 }],
    [signal, 'sigma', [0.01, 0.03], { pixels: 3 }],
    [signal, 'c2', [0.01, 0.5], { lambda1: 1e-3 }],
    [spline, 'points', [2, 5], { eta: [0.2, 0.7, 1] }],
  ]) {
    const [first, second] = values.map((value) =>
      solve({ ...document, options: { ...document.options, ...overrider, [name]: value } }),
    );
    expect([first.values, first.error], name).toEqual([second.values, second.error]);
    expect(overriderOf(methodOf(document).options[name], overrider)).toBe(Object.keys(overrider)[0]);
  }
});

describe('sliders', () => {
  const stopsAlong = (stops) => {
    const { first, last, stride, valueOf } = sliderScale(stops);
    return Array.from({ length: Math.floor((last - first) / stride + 1e-9) + 1 }, (_, k) =>
      valueOf(first + k * stride),
    );
  };
  const valuesOf = (document, name) => stopsAlong(stopsOf(rangeOf(document, name)));

  test('Bratu’s λ reaches past the fold at 3.5138', () => {
    expect(valuesOf(findPreset('bratu').document, 'lambda')).toEqual(expect.arrayContaining([3.5, 3.55]));
  });

  test('a range follows a typed value both ways, and holds still under a dragged one', () => {
    const reach = (...commands) => rangeOf(after(start(), ...commands).work.document, 'lambda').max;
    expect(reach(setParameter('lambda', 1000))).toBe(2000);
    expect(reach(setParameter('lambda', 1000), slideParameter('lambda', 50))).toBe(2000);
    expect(reach(setParameter('lambda', 1000), slideParameter('lambda', 50), setParameter('lambda', 1))).toBe(
      2,
    );
    expect(
      reach(
        setRange('lambda', { min: 0, max: 7 }),
        setParameter('lambda', 1000),
        setParameter('lambda', 0.01),
      ),
    ).toBe(7);
  });

  test('a range is saved with the document, and solving ignores it', () => {
    const { document } = reloaded(after(start('love'), setRange('d', { min: 2, max: 3, step: 0.25 }))).work;
    expect([document.parameters.d, valuesOf(document, 'd')]).toEqual([2, [2, 2.25, 2.5, 2.75, 3]]);
    expect(solve(document).values).toEqual(solve({ ...document, ranges: undefined }).values);
    expect(() => solve({ ...document, ranges: { d: { min: 1, max: 1 } } })).toThrow(/ranges\.d/);
  });

  test('the stops are few and round', () => {
    const lists = [
      ...[1e-9, 0.037, 1, -7.3, 123456].map((x) => valuesOf({ parameters: { x } }, 'x')),
      stopsAlong({ min: 1e-7, max: 0.1, step: 0.01, log: true }),
      stopsAlong({ min: 0.001, max: 0.05, step: 0.01, log: true }),
    ];
    for (const values of lists) {
      expect(values.length).toBeLessThanOrEqual(101);
      expect(values).toEqual(values.map((value) => Number(value.toPrecision(3))));
      expect(values).toEqual([...new Set(values)].sort((p, q) => p - q));
    }
  });

  test('every value that a lesson says to drag to is a stop', () => {
    const steps = LESSONS.flatMap((lesson) => lesson.steps).filter(({ task }) => /^Drag/.test(task[0]));
    expect(steps.length).toBeGreaterThan(4);
    for (const step of steps) {
      const document = startOf(step);
      for (const [name, value] of Object.entries(step.change.parameters ?? {}))
        expect(valuesOf(document, name), step.title).toContain(value);
      for (const [name, value] of Object.entries(step.change.options ?? {})) {
        const { min, max, slider } = methodOf(document).options[name];
        expect(stopsAlong({ min, max, step: 0.01, ...slider }), step.title).toContain(value);
      }
    }
  });
});

test('a link keeps a surface’s camera and the Basis level, and a pin its compared curves', () => {
  const camera = { eye: { x: 1, y: 2, z: 0.5 } };
  const state = after(
    start(),
    setCompared({ method: 'nystrom' }, true),
    togglePin(start().work.document),
    setPlot('u', { camera }),
    goTo({ member: { level: 4, index: 3 } }),
  );
  const { work, screen } = reloaded(state);
  expect([screen.plots.u.camera, screen.member]).toEqual([camera, { level: 4, index: 3 }]);
  expect(work.pinned.compare).toContainEqual({ method: 'nystrom' });
});

test('values that differ by rounding are drawn level, and a small true variation is not', () => {
  expect(levelRange([2, 2 + 4e-16, null, 2 - 2e-15])).toEqual([expect.closeTo(1), expect.closeTo(3)]);
  expect(levelRange([1e-17, -3e-17], 1e-16)).toEqual([-1, 1]);
  expect(levelRange([1, 1 + 1e-7], 1e-7)).toBeDefined();
  expect(levelRange([1, 1 + 1e-7], 1e-12)).toBeUndefined();
  expect(levelRange([1e-20, 3e-20], 1e-30)).toBeUndefined();
});
