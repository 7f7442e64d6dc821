import { defineConfig } from 'vite';

// The command line and the library, bundled with what they use so that the package has no dependencies.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    emptyOutDir: false,
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', index: 'src/library/index.ts' },
      output: { chunkFileNames: 'lib/[name].js', banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : '') },
    },
  },
});
