import { readFileSync } from 'node:fs';

/** Named apart from its import, or TypeScript would take AssemblyScript's own Array and Math for everyone's. */
const COMPILER = 'assemblyscript/asc';

/**
 * Importing a file of AssemblyScript, named *.as, gives the bytes of its WebAssembly module.
 * @returns {import('vite').Plugin}
 */
export function assemblyScript() {
  return {
    name: 'assemblyscript',
    async load(id) {
      if (!id.endsWith('.as')) return undefined;
      const { compileString } = await import(COMPILER);
      const { error, stderr, binary } = await compileString(readFileSync(id, 'utf8'), {
        optimizeLevel: 3,
        enable: ['simd'],
        runtime: 'stub',
        noAssert: true,
      });
      if (error || !binary) this.error(stderr.toString());
      return { code: `export default new Uint8Array([${binary.join()}]);`, moduleType: 'js' };
    },
  };
}
