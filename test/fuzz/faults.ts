import { createContext, Script } from 'node:vm';
import katex from 'katex';
import { Failure } from '../../src/core';

/** Far beyond any honest case here. It turns a hang into a fault that names its input. */
const PATIENCE = 1000 * Number(process.env.FUZZ_PATIENCE ?? 100);

const [watched, context] = [new Script('action()'), createContext()];

const LEAK = /\bNaN\b|\bundefined\b|\[object |Invalid \w+: Expected/;

/** What is wrong with the way that `action` ends, if it gives neither a result nor one of our messages. */
export function faultOf(input, action) {
  try {
    watched.runInContext(Object.assign(context, { action }), { timeout: PATIENCE, displayErrors: false });
  } catch (error) {
    if (!(error instanceof Failure) || error.code === 'internal')
      return String(error.stack).split('\n').slice(0, 4).join('\n');
    if (LEAK.test(error.message) && !LEAK.test(JSON.stringify(input)))
      return `A message leaks: ${error.message}`;
  }
}

/** Throws at the first NaN in plain data, and at the first text that shows one. */
export function requireNoNaN(value, path = 'result') {
  if (Number.isNaN(value) || (typeof value === 'string' && LEAK.test(value)))
    throw new Error(`${path} is ${value}`);
  if (typeof value !== 'object' || value === null || value instanceof Uint8ClampedArray) return;
  if (ArrayBuffer.isView(value)) requireNoNaN(value.find(Number.isNaN), path);
  else if (Array.isArray(value)) for (const item of value) requireNoNaN(item, path);
  else for (const [key, item] of Object.entries(value)) requireNoNaN(item, `${path}.${key}`);
}

export function requireTypesetting(latex) {
  katex.renderToString(latex, { strict: 'ignore' });
}
