import type { Vector } from '../../numerics/linalg/vector';
import { betweenSolves } from '../../support/cache';

const BLOCK_BYTES = 2 ** 17;

/**
 * A vector of zeros, cut from a shared block: an allocation of its own costs more than filling a short row does.
 * It keeps its whole block alive, so it is for rows and scratch, and not for what outlives a mesh.
 */
export const pooledZeros = betweenSolves(() => {
  let [block, used] = [new ArrayBuffer(0), 0];
  return (length: number): Vector => {
    const bytes = 8 * length;
    if (bytes > BLOCK_BYTES / 8) return new Float64Array(length);
    if (used + bytes > block.byteLength) [block, used] = [new ArrayBuffer(BLOCK_BYTES), 0];
    used += bytes;
    return new Float64Array(block, used - bytes, length);
  };
});
