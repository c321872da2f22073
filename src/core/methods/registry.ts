import type { AnyDocument } from '../document/schema';
import { Failure } from '../support/failure';
import { didYouMean, formatList } from '../support/format';
import { liftingFlow } from './applications/aerofoil/lifting';
import { automaticSmoothFlow, smoothFlow } from './applications/aerofoil/smooth';
import { oscillatingDisk } from './applications/disk/disk';
import { volterraIdentification } from './applications/identification/identification';
import { imageRestoration } from './applications/restoration/restoration';
import { auto } from './auto';
import { piecewiseCollocation } from './auto/fixed-mesh';
import type { Method } from './descriptor/method';
import { productIntegration } from './fredholm/boundary-value/product-integration';
import { centralPartFredholm } from './fredholm/central-part';
import { galerkinAugmentation } from './fredholm/galerkin/augmentation';
import { enrichedGalerkin } from './fredholm/galerkin/enriched';
import { automaticMultigrid } from './fredholm/multigrid/automatic';
import { multigrid } from './fredholm/multigrid/multigrid';
import { nystrom } from './fredholm/nystrom';
import {
  iteratedModifiedProjection,
  iteratedProjection,
  modifiedProjection,
  projectionCollocation,
} from './fredholm/projection/projections';
import { projectionTwoGrid } from './fredholm/projection/two-grid';
import { nonlinearTwoGrid } from './fredholm/two-grid/two-grid';
import { waveletAugmentation } from './fredholm/wavelet/augmentation';
import { waveletCollocation } from './fredholm/wavelet/collocation';
import { hyperbolicCross } from './ill-posed/hyperbolic-cross/method';
import { tikhonovAugmentation } from './ill-posed/tikhonov/method';
import { polygonCollocation } from './plane/polygon/collocation';
import { rectangleJacobi } from './plane/rectangle/jacobi';
import { rectangleTwoGrid } from './plane/rectangle/two-grid';
import { centralPartVolterra } from './volterra/central-part';
import { cordialCollocation } from './volterra/cordial/collocation';
import { hpCollocation } from './volterra/hp/collocation';
import { tauCordial } from './volterra/spectral/cordial';
import { jacobiSpectral } from './volterra/spectral/jacobi';
import { tauMuntz } from './volterra/spectral/muntz';
import { thirdKindLegendre } from './volterra/spectral/third-kind';
import { fixedPointCollocation, gradedCollocation } from './volterra/splines/graded-collocation';
import { hybridCollocation } from './volterra/splines/hybrid-collocation';
import { sigmoidalCollocation } from './volterra/splines/sigmoidal-collocation';
import { smoothedCollocation } from './volterra/splines/smoothed-collocation';
import { iteratedCollocation, splineCollocation } from './volterra/splines/spline-collocation';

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
