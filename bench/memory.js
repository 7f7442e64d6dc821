// The peak memory of searches that run for a minute.
import { solveCold } from './cold.js';
import { ENDLESS } from './problems.js';

const rows = Object.entries(ENDLESS).map(([search, { source, flags }]) => {
  const [{ status, ms, MB }] = solveCold(source, ['--timeout', '60', ...flags]);
  if (status !== 'unknown') throw new Error(`The search for ${search} ended as ${status}, so it needs a harder goal.`);
  return { search, seconds: Math.round(ms / 1000), MB };
});
console.table(rows);
