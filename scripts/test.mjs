// `npm test`, or with the argument "long" the rest. The chains run side by side, so that no core waits.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const BROWSERS = 'node scripts/install-browsers.mjs';
const MAIN = [
  'npm run lint && npm run typecheck',
  `${BROWSERS} && npm run build:all && vitest run && playwright test --project journeys`,
];
const LONG = [
  `${BROWSERS} all && npm run build:all && vitest run --mode long && playwright test --project long`,
];

const chains = process.argv[2] === 'long' ? LONG : MAIN;
const exits = await Promise.all(
  chains.map((chain) => once(spawn(chain, { shell: true, stdio: 'inherit' }), 'exit')),
);
const failed = chains.filter((_, i) => exits[i][0] !== 0);
if (failed.length > 0) {
  console.error(`Failed: ${failed.join('; ')}`);
  process.exit(1);
}
