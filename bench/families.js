// What 200 families that do not matter cost, on each example that has families.
import { readdirSync, readFileSync } from 'node:fs';
import { solveCold } from './cold.js';

const RUNS = 5;
const COUNT = 200;

/** Functions out of the goal's types, into them and elsewhere, and laws about those functions. */
function clutter([first, second]) {
  const kinds = (n) => [
    `u${n}(a : ${first}) : ${second}`,
    `u${n}(a b : ${second}) : ${second}`,
    `u${n}(a : ${first}) : (i)[i = 0 -> u${n - 1}(u${n - 2}(a), u${n - 2}(a)) | i = 1 -> u${n - 2}(a)]`,
    `u${n}(a b : ${second}) : (i)[i = 0 -> u${n - 2}(a, b) | i = 1 -> u${n - 2}(b, a)]`,
    `u${n}(a : ${second}) : ${first}`,
  ];
  return Array.from({ length: COUNT }, (_, n) => kinds(n)[n % 5]).join('\n');
}

const folder = new URL('../examples/', import.meta.url);

const rows = readdirSync(folder).flatMap((file) => {
  const source = readFileSync(new URL(file, folder), 'utf8');
  const types = source.match(/(?<=^type )\w+/gm);
  if (!types) return [];
  const cluttered = source.replace(/^---$/m, `${clutter([types[0], types.at(-1)])}\n---`);
  const [[alone], [beside]] = [source, cluttered].map((text) => solveCold(text, ['--timeout', '60'], RUNS));
  const times = { ms: Math.round(alone.ms), [`ms beside ${COUNT}`]: Math.round(beside.ms) };
  return { example: file, status: beside.status, ...times, 'time ×': +(beside.ms / alone.ms).toFixed(1) };
});
console.table(rows);
