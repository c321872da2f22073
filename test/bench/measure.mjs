// One solve in a process of its own, so that its peak memory is its own. Usage: node measure.mjs DOCUMENT
import { solve } from '../../dist/node/index.js';

const start = performance.now();
const { n, nonzeros, error, errorEstimate, options, seconds } = solve(JSON.parse(process.argv[2]));
const total = (performance.now() - start) / 1000;
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
console.log(JSON.stringify({ n, nonzeros, error, errorEstimate, options, seconds, total, megabytes }));
