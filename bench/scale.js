// How time and memory grow when a problem gets ten times as large.
import { solveCold } from './cold.js';
import { FAMILIES } from './problems.js';

const RUNS = 5;

const rows = Object.entries(FAMILIES).flatMap(([problem, { sizes, make }]) => {
  const results = sizes.map((size) => solveCold(make(size), ['--timeout', '60'], RUNS)[0]);
  return results.map(({ status, ms, MB, fillers }, index) => {
    const before = results[index - 1];
    const growth = before && { 'time ×': +(ms / before.ms).toFixed(1), 'memory ×': +(MB / before.MB).toFixed(1) };
    return { problem, size: sizes[index], status, ms: Math.round(ms), MB, fillers, ...growth };
  });
});
console.table(rows);
