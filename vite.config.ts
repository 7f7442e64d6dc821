import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

/** KaTeX offers each font in three formats. Every browser reads the first, and the offline copy would keep all three. */
const woff2Only = {
  name: 'woff2-only',
  enforce: 'pre' as const,
  transform: (css: string, id: string) =>
    id.endsWith('katex.min.css') ? css.replace(/,url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g, '') : undefined,
};

export default defineConfig({
  // Relative addresses let the site be served from any folder.
  base: './',
  plugins: [react(), woff2Only],
  worker: { format: 'es' },
  build: {
    // The 3D scene is one large chunk, loaded after the first paint.
    chunkSizeWarningLimit: 1200,
    license: { fileName: 'licenses/page.md' },
  },
  test: {
    include: ['src/**/*.test.ts'],
    globalSetup: 'test-support/require-agda.ts',
    testTimeout: 120_000,
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // More Agdas at once would only slow each down, towards the solver's own time limits.
    maxConcurrency: 2,
  },
});
