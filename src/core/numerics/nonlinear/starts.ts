/** A root with a larger defect solves the discrete equations, but not the equation; empirical. */
export const LARGEST_DEFECT = 0.05;

/** A root with a smaller defect ends the search for a better one. */
export const CONVINCING_DEFECT = 1e-3;
