import { createHash } from 'node:crypto';
import { readFileSync, renameSync, rmSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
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

const serviceWorker: Plugin = {
  name: 'service-worker',
  enforce: 'post',
  generateBundle(_, bundle) {
    const files = JSON.stringify(['./', ...Object.keys(bundle).filter((name) => name.startsWith('assets/'))]);
    const version = createHash('sha256').update(files).digest('hex').slice(0, 12);
    const source = `const FILES = ${files};\nconst VERSION = '${version}';\n${readFileSync('scripts/service-worker.js', 'utf8')}`;
    this.emitFile({ type: 'asset', fileName: 'service-worker.js', source });
  },
};

const namedSingleFile: Plugin = {
  name: 'named-single-file',
  closeBundle() {
    renameSync('dist/single/index.html', 'dist/kernelscope.html');
    rmSync('dist/single', { recursive: true });
  },
};

/** The site; or, in the mode `single`, one HTML file that runs from a disk. */
export default defineConfig(({ mode }) => {
  const isSingle = mode === 'single';
  return {
    base: './',
    plugins: [react(), onlyWoff2, ...(isSingle ? [viteSingleFile(), namedSingleFile] : [serviceWorker])],
    // Plotly's sources expect Node's name for it.
    define: { global: 'globalThis' },
    resolve: { alias: isSingle ? [{ find: /^\.\/spawn$/, replacement: './spawn-inline' }] : [] },
    worker: { format: isSingle ? 'iife' : 'es' },
    build: {
      outDir: isSingle ? 'dist/single' : 'dist/site',
      chunkSizeWarningLimit: isSingle ? 8000 : 1500,
      reportCompressedSize: false,
      license: !isSingle && { fileName: 'THIRD-PARTY-LICENSES.md' },
    },
    test: { include: ['test/**/*.test.ts'], testTimeout: 120_000 },
  };
});
