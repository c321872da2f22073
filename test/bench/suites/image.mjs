import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encode } from 'fast-png';
import { measure, report, yardstick } from '../harness.mjs';

/** Rings that narrow outwards, different in each colour. */
function rings(side) {
  const data = new Uint8Array(3 * side * side).map((_, at) => {
    const [x, y] = [Math.floor(at / 3) % side, Math.floor(at / 3 / side)];
    return Math.sin((x * x + y * y) / (3 * side) + (at % 3)) > 0 ? 230 : 30;
  });
  return Buffer.from(encode({ width: side, height: side, data, channels: 3 })).toString('base64');
}

// A picture is too long for a command line, so the document goes in a file.
const folder = mkdtempSync(join(tmpdir(), 'kernelscope-'));
function restore(side, options) {
  const file = join(folder, 'document.json');
  writeFileSync(file, JSON.stringify({ kind: 'image', options, data: { image: rings(side) } }));
  return measure(file);
}

try {
  const most = yardstick('4.8', 13)?.time;
  // The yardstick counts assembly and solve. So does `time`, which has the rule in it but not the simulated blur.
  const blurred = restore(512, {});
  report('512 × 512 colour, blurred here: seconds to restore', blurred.time, most);
  report('512 × 512 colour, blurred here: seconds in all', blurred.total, most);
  report(
    '512 × 512 colour, restored as it is: seconds in all',
    restore(512, { task: 'restore' }).total,
    most,
  );
  report('512 × 512 colour, with λ₁ given: seconds to solve', restore(512, { lambda1: 1e-3 }).time);
  const large = restore(2048, {});
  report('2048 × 2048 colour: seconds', large.total);
  report('2048 × 2048 colour: peak MB', large.megabytes);
} finally {
  rmSync(folder, { recursive: true });
}
