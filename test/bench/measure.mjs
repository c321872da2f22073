// One solve in a process of its own, so that its peak memory is its own. Usage: node measure.mjs DOCUMENT
// The document is JSON: an object, or the name of a file that holds one.
import { readFileSync } from 'node:fs';
import { solve } from '../../dist/node/index.js';

const given = JSON.parse(process.argv[2]);
const document = typeof given === 'string' ? JSON.parse(readFileSync(given, 'utf8')) : given;
const start = performance.now();
const { n, nonzeros, error, errorEstimate, options, seconds } = solve(document);
const total = (performance.now() - start) / 1000;
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
console.log(JSON.stringify({ n, nonzeros, error, errorEstimate, options, seconds, total, megabytes }));
