// The methods, in a folder for each family. A family's descriptors.ts says what the catalogue knows of its methods,
// and its index.ts holds their solvers. A family never imports another: what two need lives in ../discretisation.
// Importing this file loads every family, as the library and the command do.
import type { Method } from './descriptor/solver';
import { register } from './registry';

const families = import.meta.glob<Method[]>(['./auto/index.ts', './*/*/index.ts'], {
  eager: true,
  import: 'default',
});
Object.values(families).forEach(register);
