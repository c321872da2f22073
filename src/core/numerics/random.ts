import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export interface Random {
  /** On [0, 1). */
  uniform: () => number;
  /** Of mean 0 and variance 1. */
  normal: () => number;
}

/** The same numbers for the same seed on every machine, so that a link shows everyone the same noise. */
export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Without a jump, the first draws of small seeds are all but equal.
  generator.jump();
  const uniform = (): number => uniformFloat64(generator);
  return {
    uniform,
    normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
  };
}
