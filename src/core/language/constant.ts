import { attempt } from '../support/failure';
import { parseExpression } from './parse';
import { constantValue } from './simplify';

/** The finite number that a text such as "2*pi" stands for, if it stands for one. */
export function constantIn(text: string): number | undefined {
  const value = attempt(() => constantValue(parseExpression(text)));
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

/** The same for "0.1, 1/2", with or without square brackets. */
export function constantsIn(text: string): number[] | undefined {
  const values = text
    .replace(/^\s*\[|\]\s*$/g, '')
    .split(',')
    .map(constantIn);
  return values.includes(undefined) ? undefined : (values as number[]);
}
