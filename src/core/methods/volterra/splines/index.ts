import { fixedPointCollocation, gradedCollocation } from './graded-collocation';
import { hybridCollocation } from './hybrid-collocation';
import { sigmoidalCollocation } from './sigmoidal-collocation';
import { smoothedCollocation } from './smoothed-collocation';
import { iteratedCollocation, splineCollocation } from './spline-collocation';

export default [
  splineCollocation,
  iteratedCollocation,
  smoothedCollocation,
  gradedCollocation,
  fixedPointCollocation,
  hybridCollocation,
  sigmoidalCollocation,
];
