// The peak memory of searches that run for a minute.
import { solveCold } from './cold.js';
import { ENDLESS } from './problems.js';

const rows = Object.entries(ENDLESS).map(([search, { source, flags }]) => {
  const [{ status, ms, MB }] = solveCold(source, ['--timeout', '60', ...flags]);
  return { search, status, seconds: Math.round(ms / 1000), MB };
});
console.table(rows);
