// Usage: npm run bench -- [SUITE…] [--beside YARDSTICK.mjs]. See docs/performance.md.
import { readdirSync } from 'node:fs';
import { flags, wanted } from './harness.mjs';

if (!flags.beside) console.log('No yardstick was named with --beside, so the ratios to it are left out.');
for (const file of readdirSync(new URL('suites', import.meta.url))) {
  const name = file.replace('.mjs', '');
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  console.log(name);
  await import(`./suites/${file}`);
}
