import { createHash } from 'node:crypto';
import { readFileSync, renameSync, rmSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';

import { assemblyScript } from './scripts/assemblyscript.mjs';
import { TIERS } from './test/tiers.mjs';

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

/** Vite would bundle the worker apart, with a second copy of the core. As a chunk of the page's build, it shares one. */
const workerAsChunk: Plugin = {
  name: 'worker-as-chunk',
  apply: 'build',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('workers/spawn.ts')) return undefined;
    const chunk = this.emitFile({ type: 'chunk', id: id.replace('spawn.ts', 'engine.worker.ts') });
    return code.replace(
      "new URL('./engine.worker.ts', import.meta.url)",
      `import.meta.ROLLUP_FILE_URL_${chunk}`,
    );
  },
  // Vite reports a failed download on `window`, which a worker lacks, and that fault would hide the real one.
  renderChunk: (code) =>
    code.includes('vite:preloadError')
      ? code.replace('window.dispatchEvent', 'self.dispatchEvent')
      : undefined,
};

const UNUSED_PARTS =
  'annotations|annotations3d|images|updatemenus|sliders|rangeslider|rangeselector|errorbars';

/** Parts that the rest of Plotly calls or reads, so each leaves a stand-in that does nothing. */
const emptyComponent = (name: string, value: string): string =>
  `const none = () => {}; module.exports = { moduleType: 'component', name: '${name}', supplyLayoutDefaults(_, layout) { layout.${name} = ${value}; }, manage: none, prepSelect: none, clearOutline: none, selectOnClick: none };`;
const STAND_INS = {
  'components/selections/index.js': emptyComponent('selections', '[]'),
  'components/shapes/index.js': emptyComponent('shapes', '[]'),
  'components/modebar/index.js': emptyComponent('modebar', '{ orientation: "h" }'),
  'components/shapes/draw.js': 'module.exports = {};',
  'fonts/ploticon.js': 'module.exports = {};',
  'maplibre-gl.css': '',
};

/** Plotly's core brings widgets that we never show, and the styles of its map library. */
const leanPlotly: Plugin = {
  name: 'lean-plotly',
  enforce: 'pre',
  load: (id) => Object.entries(STAND_INS).find(([ending]) => id.endsWith(ending))?.[1],
  transform: (code, id) =>
    id.endsWith('plotly.js/src/core.js')
      ? code.replace(new RegExp(`require\\('./components/(${UNUSED_PARTS})'\\),?`, 'g'), '')
      : undefined,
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
    plugins: [
      react(),
      assemblyScript(),
      onlyWoff2,
      leanPlotly,
      ...(isSingle ? [viteSingleFile(), namedSingleFile] : [workerAsChunk, serviceWorker]),
    ],
    // Plotly's sources expect Node's name for it.
    define: { global: 'globalThis' },
    resolve: { alias: isSingle ? [{ find: /^\.\/spawn$/, replacement: './spawn-inline' }] : [] },
    worker: { format: isSingle ? 'iife' : 'es', plugins: () => [assemblyScript()] },
    build: {
      outDir: isSingle ? 'dist/single' : 'dist/site',
      chunkSizeWarningLimit: isSingle ? 8000 : 1500,
      // Preloading needs a document, and the worker has none.
      modulePreload: false,
      reportCompressedSize: false,
      license: !isSingle && { fileName: 'THIRD-PARTY-LICENSES.md' },
    },
    test: {
      ...TIERS[mode],
      testTimeout: 120_000,
      // Loading the core again for every file would take longer than most files do.
      isolate: false,
      setupFiles: ['src/core/methods/index.ts'],
      // By default one core is left idle, and CI has only two.
      maxWorkers: '100%',
    },
  };
});
