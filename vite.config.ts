import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';

/** KaTeX names each font in three formats, and every browser that runs the explorer reads the first. */
const onlyWoff2: Plugin = {
  name: 'only-woff2',
  enforce: 'pre',
  transform: (code, id) =>
    /katex.*\.css$/.test(id)
      ? code.replace(/,\s*url\([^)]*\.(woff|ttf)\)\s*format\([^)]*\)/g, '')
      : undefined,
};

export default defineConfig({
  base: './',
  plugins: [react(), onlyWoff2],
  // Plotly's sources expect Node's name for it.
  define: { global: 'globalThis' },
  worker: { format: 'es' },
  build: {
    outDir: 'dist/site',
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
  },
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000 },
});
