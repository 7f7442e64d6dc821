import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser.js';

const PORT = Number(process.env.KANVAS_TEST_PORT ?? 4181);

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './test-support/require-agda.ts',
  forbidOnly: !!process.env.CI,
  fullyParallel: true,
  workers: 2,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: `http://127.0.0.1:${PORT}`,
    viewport: { width: 1280, height: 720 },
    permissions: ['clipboard-read', 'clipboard-write'],
    // A service worker would hide requests from the tests that intercept them.
    serviceWorkers: 'block',
    launchOptions: await findBrowser(),
  },
  // The production build, served by the command that users run.
  webServer: { command: `node dist/cli.js --port ${PORT}`, port: PORT },
});
