import { measure, preset, PRESETS, report } from '../harness.mjs';

for (const { id, document } of PRESETS.filter((each) => each.document.kind === 'polygon'))
  report(`${id}: seconds to assemble and solve`, measure(document).time, 0.5);

const document = preset('03-4.20');
const at = (options) => measure({ ...document, options: { ...document.options, ...options } });
const [small, large, full] = [{ level: 5 }, { level: 6 }, { level: 5, compress: false }].map(at);
for (const { n, time } of [small, large]) report(`triangle, N = ${n}: seconds`, time);
// 18% are kept, so this would be at least 1 if the dropped entries were computed.
report(
  'N = 3072: assembly, as a share of the full matrix’s',
  small.seconds.assemble / full.seconds.assemble,
  0.4,
);
report(
  'N = 3072 to 12288: growth of time over growth of entries',
  large.time / small.time / (large.nonzeros / small.nonzeros),
  1.3,
);
report('N = 12288: peak MB', large.megabytes, 600);
