import { rectangleJacobi } from './jacobi';
import { rectangleTwoGrid } from './two-grid';

export default [rectangleTwoGrid, rectangleJacobi];
