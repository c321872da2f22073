import { Failure } from '../failure';
import { didYouMean, formatList } from '../format';
import type { AnyDocument } from '../problems/document';
import { auto } from './adaptive/auto';
import { piecewiseCollocation } from './adaptive/piecewise';
import { productIntegration } from './boundary-value/product-integration';
import { centralPartFredholm } from './central-part/fredholm';
import { centralPartVolterra } from './central-part/volterra';
import { cordialCollocation } from './cordial/collocation';
import { oscillatingDisk } from './flow/disk/disk';
import { liftingFlow } from './flow/lifting';
import { automaticSmoothFlow, smoothFlow } from './flow/smooth';
import { galerkinAugmentation } from './galerkin/augmentation';
import { enrichedGalerkin } from './galerkin/enriched';
import { hpCollocation } from './hp/collocation';
import { volterraIdentification } from './identification/identification';
import { gradedCollocation, fixedPointCollocation } from './marching/graded-collocation';
import { hybridCollocation } from './marching/hybrid-collocation';
import { sigmoidalCollocation } from './marching/sigmoidal-collocation';
import { smoothedCollocation } from './marching/smoothed-collocation';
import { splineCollocation, iteratedCollocation } from './marching/spline-collocation';
import type { Method } from './method';
import { automaticMultigrid } from './multigrid/nested/automatic';
import { multigrid } from './multigrid/nested/multigrid';
import { nonlinearTwoGrid } from './multigrid/nonlinear/two-grid';
import {
  iteratedModifiedProjection,
  iteratedProjection,
  modifiedProjection,
  projectionCollocation,
} from './multigrid/projection/direct';
import { projectionTwoGrid } from './multigrid/projection/two-grid';
import { nystrom } from './nystrom/nystrom';
import { polygonCollocation } from './polygon/collocation';
import { rectangleJacobi } from './rectangle/jacobi';
import { rectangleTwoGrid } from './rectangle/two-grid';
import { hyperbolicCross } from './regularisation/cross/method';
import { tikhonovAugmentation } from './regularisation/tikhonov/method';
import { imageRestoration } from './restoration/restoration';
import { tauCordial } from './spectral/cordial';
import { jacobiSpectral } from './spectral/jacobi';
import { tauMuntz } from './spectral/muntz';
import { thirdKindLegendre } from './spectral/third-kind';
import { waveletAugmentation } from './wavelet/augmentation';
import { waveletCollocation } from './wavelet/collocation';

/** Every method. Forms, menus, command help and the generic tests all come from this list. */
export const METHODS: readonly Method[] = [
  auto,
  waveletCollocation,
  waveletAugmentation,
  nystrom,
  piecewiseCollocation,
  enrichedGalerkin,
  galerkinAugmentation,
  centralPartFredholm,
  productIntegration,
  projectionCollocation,
  iteratedProjection,
  modifiedProjection,
  iteratedModifiedProjection,
  projectionTwoGrid,
  nonlinearTwoGrid,
  multigrid,
  automaticMultigrid,
  splineCollocation,
  iteratedCollocation,
  smoothedCollocation,
  gradedCollocation,
  fixedPointCollocation,
  hybridCollocation,
  hpCollocation,
  centralPartVolterra,
  sigmoidalCollocation,
  cordialCollocation,
  jacobiSpectral,
  tauMuntz,
  tauCordial,
  thirdKindLegendre,
  tikhonovAugmentation,
  hyperbolicCross,
  imageRestoration,
  volterraIdentification,
  polygonCollocation,
  rectangleTwoGrid,
  rectangleJacobi,
  liftingFlow,
  smoothFlow,
  automaticSmoothFlow,
  oscillatingDisk,
];

/** `auto` chooses its own size, so in a convergence study its fixed-mesh form stands in for it. */
export const STAND_IN = piecewiseCollocation;

export function findMethod(id = auto.id): Method {
  const method = METHODS.find((candidate) => candidate.id === id);
  if (method) return method;
  const ids = METHODS.map((candidate) => candidate.id);
  throw new Failure(
    'invalid-option',
    `There is no method “${id}”.${didYouMean(id, ids) || ` The methods are ${formatList(ids, 'and')}.`}`,
  );
}

/** The method that a document names, or the first for its kind. */
export function methodOf({ kind = 'equation', method: id }: AnyDocument): Method {
  const own = METHODS.filter(({ experiment }) => (experiment?.kind ?? 'equation') === kind);
  const method = id === undefined ? own[0] : findMethod(id);
  if (own.includes(method)) return method;
  throw new Failure(
    'invalid-option',
    `The method ${id} does not take a document of the kind “${kind}”. Use ${own[0].id}.`,
  );
}
