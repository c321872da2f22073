import {
  iteratedModifiedProjection,
  iteratedProjection,
  modifiedProjection,
  projectionCollocation,
} from './projections';
import { projectionTwoGrid } from './two-grid';

export default [
  projectionCollocation,
  iteratedProjection,
  modifiedProjection,
  iteratedModifiedProjection,
  projectionTwoGrid,
];
