import type { Recipe } from '../core/studies/reproduction';
import { recipe as hammersteinWavelets } from './00-hammerstein-wavelets/recipe';

/** By paper. They stand apart from the papers because they solve, which the page leaves to its workers. */
export const RECIPES: Readonly<Record<string, Recipe>> = {
  '00': hammersteinWavelets,
};
