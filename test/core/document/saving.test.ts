import { deflateSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { checksum, packLink, unpackLink } from '../../../src/core/io/link';
import { seriesOf } from '../../../src/core/methods/comparisons';
import { fromSaved, toSaved } from '../../../src/core/methods/saved-defaults';
import { heavyWork } from '../../../src/core/solve/heavy-work';
import { PRESETS } from '../../../src/gallery/papers';
import { topicOf } from '../../../src/gallery/topics';
import { expectAbsolute, failureOf, fc, presetDocument } from '../../support';
// Users hold links and files like these. Never make them again: a new version gets a new file.
import samples from './version-1.json';

describe.each([
  ['link', (name) => unpackLink(samples.links[name])],
  ['file', (name) => samples.files[name]],
])('a %s of version 1', (_, open) => {
  test('keeps its method, size and parameter', () => {
    const solution = solve(open('wavelets'));
    expect(solution).toMatchObject({
      method: 'wavelet-collocation',
      n: 128,
      options: { order: 2, compress: true },
    });
    // u = t/(1 − λ/3), which straight pieces hold exactly.
    expectAbsolute(solution.evaluate(1), 2, 1e-9);
    expect(open('wavelets').view.matrix.zoom).toEqual({ row: 64, column: 32, span: 32, size: 128 });
  });

  test('keeps its condition and its domain', () => {
    // u = exp(t) erfc(√t).
    expectAbsolute(solve(open('caputo')).evaluate(2), 0.3362040024463411, 1e-8);
  });

  test('keeps its table', () => expectAbsolute(solve(open('table')).evaluate(0.25), 0.75, 1e-8));
});

test('a default that has changed since saving still holds, for the compared methods too', () => {
  const saved = structuredClone(samples.files.wavelets);
  saved.defaults['wavelet-collocation'].order = 3;
  saved.defaults['wavelet-collocation'].level = 2;
  saved.compare = [{ method: 'wavelet-augmentation' }];
  saved.defaults['wavelet-augmentation'] = { order: 3, nu: 2 };
  expect(solve(saved).n).toBe(3 * 2 ** 6);
  expect(seriesOf(fromSaved(saved))[1].document.options).toEqual({ level: 6, order: 3, nu: 2 });
});

test.each(PRESETS)('preset $id has a topic, and comes back from its link as it was', (preset) => {
  const { document } = preset;
  expect(topicOf(preset)).toBeDefined();
  const opened = fromSaved(unpackLink(packLink(toSaved(document))));
  expect(opened).toMatchObject(JSON.parse(JSON.stringify(document)));
  expect(opened.options).toEqual(document.options ?? {});
});

test('any JSON survives a link', () => {
  fc.assert(
    fc.property(
      fc.jsonValue(),
      (value) => expect(JSON.stringify(unpackLink(packLink(value)))).toBe(JSON.stringify(value)) && true,
    ),
  );
});

test('a link that is cut or changed anywhere says that it is damaged', () => {
  const link = samples.links.caputo;
  for (let at = 2; at < link.length; at++)
    for (const damaged of [
      link.slice(0, at),
      `${link.slice(0, at)}${link[at] === 'x' ? 'y' : 'x'}${link.slice(at + 1)}`,
    ])
      expect(failureOf(() => unpackLink(damaged)).message).toMatch(/damaged/);
});

test('a link or a file from a newer version says so', () => {
  expect(failureOf(() => unpackLink('2.anything')).message).toMatch(/version 2.*newer/);
  expect(failureOf(() => solve({ ...samples.files.caputo, version: 2, novelty: 1 })).message).toMatch(
    /version 2.*newer/,
  );
});

test('a link that inflates past the limit is refused', () => {
  const body = Buffer.from(deflateSync(Buffer.from(`"${'a'.repeat(2e7)}"`))).toString('base64url');
  expect(failureOf(() => unpackLink(`1.${body}.${checksum(body)}`)).code).toBe('too-large');
});

test('heavy work is found wherever a document hides it', () => {
  const light = presetDocument('00-4.8');
  const large = { level: 17 };
  expect(heavyWork([light])).toBeUndefined();
  expect(heavyWork([{ ...light, options: large }])).toMatch(/N = 262,144/);
  expect(heavyWork([{ ...light, compare: [{ method: 'wavelet-augmentation', options: large }] }])).toMatch(
    /N = 262,144/,
  );
  expect(heavyWork([light, { ...light, options: large }])).toMatch(/N = 262,144/);
});
