import { chmodSync } from 'node:fs';
import { defineConfig } from 'vite';
import { assemblyScript } from './scripts/assemblyscript.mjs';

/** The library and the command, with their dependencies bundled in. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  build: {
    outDir: 'dist/node',
    target: 'node20',
    minify: false,
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    lib: { entry: { index: 'src/core/index.ts', cli: 'src/cli/main.ts' }, formats: ['es'] },
    rolldownOptions: { external: [/^node:/] },
  },
  plugins: [
    assemblyScript(),
    { name: 'executable-command', closeBundle: () => chmodSync('dist/node/cli.js', 0o755) },
  ],
});
