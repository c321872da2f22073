import { Failure } from '../failure';
import { didYouMean, formatList } from '../format';
import { auto } from './auto';
import { centralPartVolterra } from './central-part/volterra';
import { cordialCollocation } from './cordial/collocation';
import { hpCollocation } from './hp/collocation';
import type { Method } from './method';
import { nystrom } from './nystrom/nystrom';
import { waveletAugmentation } from './wavelet/augmentation';
import { waveletCollocation } from './wavelet/collocation';

/** Every method. Forms, menus, command help and the generic tests all come from this list. */
export const METHODS: readonly Method[] = [
  auto,
  waveletCollocation,
  waveletAugmentation,
  nystrom,
  cordialCollocation,
  hpCollocation,
  centralPartVolterra,
];

export function findMethod(id = auto.id): Method {
  const method = METHODS.find((candidate) => candidate.id === id);
  if (method) return method;
  const ids = METHODS.map((candidate) => candidate.id);
  throw new Failure(
    'invalid-option',
    `There is no method “${id}”.${didYouMean(id, ids) || ` The methods are ${formatList(ids, 'and')}.`}`,
  );
}
