// All checks. Those of the first round use one core each, so they run side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const ROUNDS = [
  ['npm run lint', 'npm run build:all && npm run typecheck', 'node scripts/install-chromium.mjs'],
  ['npm run test:unit'],
  ['npm run test:e2e'],
];

for (const commands of ROUNDS) {
  const exits = await Promise.all(
    commands.map((command) => once(spawn(command, { shell: true, stdio: 'inherit' }), 'exit')),
  );
  const failed = commands.filter((_, i) => exits[i][0] !== 0);
  if (failed.length === 0) continue;
  console.error(`Failed: ${failed.join('; ')}`);
  process.exit(1);
}
