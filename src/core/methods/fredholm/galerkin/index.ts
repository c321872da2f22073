import { galerkinAugmentation } from './augmentation';
import { enrichedGalerkin } from './enriched';

export default [enrichedGalerkin, galerkinAugmentation];
