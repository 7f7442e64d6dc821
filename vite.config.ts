import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let the site be served from any folder.
  base: './',
  plugins: [react()],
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
  },
});
