import type { MethodDescriptor } from '../src/core/methods/descriptor/method';
import type { Method } from '../src/core/methods/descriptor/solver';
import { register } from '../src/core/methods/registry';

const FOLDER = '../src/core/methods';
const FAMILIES = import.meta.glob<Method[]>(
  ['../src/core/methods/auto/index.ts', '../src/core/methods/*/*/index.ts'],
  { import: 'default' },
);

/** Downloads the solvers of some methods, unless they are here already. */
export async function loadSolvers(methods: readonly MethodDescriptor[]): Promise<void> {
  const families = await Promise.all(methods.map(({ family }) => FAMILIES[`${FOLDER}/${family}/index.ts`]()));
  families.forEach(register);
}
