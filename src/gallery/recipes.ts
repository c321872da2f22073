import type { Recipe } from '../core/studies/reproduction';

const BY_PATH = import.meta.glob<Recipe>('./*/recipe.ts', { eager: true, import: 'recipe' });

/** By the number of their paper. They stand apart from the papers because they solve, which the page leaves to its workers. */
export const RECIPES: Readonly<Record<string, Recipe>> = Object.fromEntries(
  Object.entries(BY_PATH).map(([path, recipe]) => [path.slice(2, 4), recipe]),
);
