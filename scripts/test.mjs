// `npm test`, or with the argument "long" the rest. The commands of a round use one core each, so they run side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const CHROMIUM = 'node scripts/install-chromium.mjs';
const MAIN = [
  ['npm run lint', 'npm run build:all && npm run typecheck', CHROMIUM],
  ['vitest run'],
  ['playwright test --project journeys'],
];
const LONG = [
  ['npm run build:all', CHROMIUM],
  ['vitest run --mode long'],
  ['playwright test --project long'],
];

for (const commands of process.argv[2] === 'long' ? LONG : MAIN) {
  const exits = await Promise.all(
    commands.map((command) => once(spawn(command, { shell: true, stdio: 'inherit' }), 'exit')),
  );
  const failed = commands.filter((_, i) => exits[i][0] !== 0);
  if (failed.length === 0) continue;
  console.error(`Failed: ${failed.join('; ')}`);
  process.exit(1);
}
