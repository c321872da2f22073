// Our imports have no extensions. A project that resolves modules as Node does needs them in the declarations.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

for (const name of readdirSync('dist/types', { recursive: true, encoding: 'utf8' })) {
  if (!name.endsWith('.d.ts')) continue;
  const path = `dist/types/${name}`;
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(/((?:from |import[ (])['"]\.[^'"]*?)(?:\.js)?(['"])/g, '$1.js$2'),
  );
}
