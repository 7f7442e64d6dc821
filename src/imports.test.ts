import { expect, test, vi } from 'vitest';

const ENTRY_POINTS = /\/(main|worker\/(checker|gif-encoder|grader|projector))\.tsx?$/;

const modules = import.meta.glob(['./**/*.{ts,tsx}', '!**/*.test.ts']);
const sources = import.meta.glob(['./**/*.{ts,tsx}', '!**/*.test.ts'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

test('importing a module starts nothing, and touches no storage', async () => {
  const started = [];
  const recorder = (name) =>
    new Proxy(function () {}, {
      get: (_, key) => (started.push(`${name}.${String(key)}`), () => undefined),
      apply: () => void started.push(name),
      construct: () => (started.push(name), {}),
    });
  for (const name of [
    'localStorage',
    'sessionStorage',
    'Worker',
    'addEventListener',
    'fetch',
    'setInterval',
    'history',
  ])
    vi.stubGlobal(name, recorder(name));
  vi.stubGlobal('navigator', { userAgent: '' });
  const paths = Object.keys(modules).filter((path) => !ENTRY_POINTS.test(path));
  for (const path of paths) await modules[path]();
  vi.unstubAllGlobals();
  expect(paths.length).toBeGreaterThan(300);
  expect(started).toEqual([]);
});

test('no two exported types have one name', () => {
  const names = Object.values(sources).flatMap((text) =>
    Array.from(text.matchAll(/^export (?:type|interface|class) (\w+)/gm), (match) => match[1]),
  );
  expect(names).toContain('Term');
  expect(names.filter((name, place) => names.indexOf(name) !== place)).toEqual([]);
});
