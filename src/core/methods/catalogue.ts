// What the page knows of each method. It holds no solver, so the page downloads none.
import { isEquation, type AnyDocument } from '../document/schema';
import { readStatement } from '../problems/statement/read';
import { Failure } from '../support/failure';
import { didYouMean, formatList } from '../support/format';
import {
  automaticSmoothFlowDescriptor,
  liftingFlowDescriptor,
  smoothFlowDescriptor,
} from './applications/aerofoil/descriptors';
import { matrixCompressionDescriptor } from './applications/compression/descriptors';
import { oscillatingDiskDescriptor } from './applications/disk/descriptors';
import { volterraIdentificationDescriptor } from './applications/identification/descriptors';
import { imageRestorationDescriptor } from './applications/restoration/descriptors';
import { autoDescriptor, piecewiseCollocationDescriptor } from './auto/descriptors';
import type { MethodDescriptor, ParameterNames } from './descriptor/method';
import { productIntegrationDescriptor } from './fredholm/boundary-value/descriptors';
import { centralPartFredholmDescriptor } from './fredholm/central-part/descriptors';
import { enrichedGalerkinDescriptor, galerkinAugmentationDescriptor } from './fredholm/galerkin/descriptors';
import { automaticMultigridDescriptor, multigridDescriptor } from './fredholm/multigrid/descriptors';
import { nystromDescriptor } from './fredholm/nystrom/descriptors';
import {
  iteratedModifiedProjectionDescriptor,
  iteratedProjectionDescriptor,
  modifiedProjectionDescriptor,
  projectionCollocationDescriptor,
  projectionTwoGridDescriptor,
} from './fredholm/projection/descriptors';
import { nonlinearTwoGridDescriptor } from './fredholm/two-grid/descriptors';
import { waveletAugmentationDescriptor, waveletCollocationDescriptor } from './fredholm/wavelet/descriptors';
import { hyperbolicCrossDescriptor } from './ill-posed/hyperbolic-cross/descriptors';
import { tikhonovAugmentationDescriptor } from './ill-posed/tikhonov/descriptors';
import { polygonCollocationDescriptor } from './plane/polygon/descriptors';
import { rectangleJacobiDescriptor, rectangleTwoGridDescriptor } from './plane/rectangle/descriptors';
import { centralPartVolterraDescriptor } from './volterra/central-part/descriptors';
import { cordialCollocationDescriptor } from './volterra/cordial/descriptors';
import { hpCollocationDescriptor } from './volterra/hp/descriptors';
import {
  jacobiSpectralDescriptor,
  tauCordialDescriptor,
  tauMuntzDescriptor,
  thirdKindLegendreDescriptor,
} from './volterra/spectral/descriptors';
import {
  fixedPointCollocationDescriptor,
  gradedCollocationDescriptor,
  hybridCollocationDescriptor,
  iteratedCollocationDescriptor,
  sigmoidalCollocationDescriptor,
  smoothedCollocationDescriptor,
  splineCollocationDescriptor,
} from './volterra/splines/descriptors';

/** Every method. Forms, menus, command help and the generic tests all come from this list. */
export const METHODS: readonly MethodDescriptor[] = [
  autoDescriptor,
  waveletCollocationDescriptor,
  waveletAugmentationDescriptor,
  nystromDescriptor,
  piecewiseCollocationDescriptor,
  enrichedGalerkinDescriptor,
  galerkinAugmentationDescriptor,
  centralPartFredholmDescriptor,
  productIntegrationDescriptor,
  projectionCollocationDescriptor,
  iteratedProjectionDescriptor,
  modifiedProjectionDescriptor,
  iteratedModifiedProjectionDescriptor,
  projectionTwoGridDescriptor,
  nonlinearTwoGridDescriptor,
  multigridDescriptor,
  automaticMultigridDescriptor,
  splineCollocationDescriptor,
  iteratedCollocationDescriptor,
  smoothedCollocationDescriptor,
  gradedCollocationDescriptor,
  fixedPointCollocationDescriptor,
  hybridCollocationDescriptor,
  hpCollocationDescriptor,
  centralPartVolterraDescriptor,
  sigmoidalCollocationDescriptor,
  cordialCollocationDescriptor,
  jacobiSpectralDescriptor,
  tauMuntzDescriptor,
  tauCordialDescriptor,
  thirdKindLegendreDescriptor,
  tikhonovAugmentationDescriptor,
  hyperbolicCrossDescriptor,
  imageRestorationDescriptor,
  volterraIdentificationDescriptor,
  polygonCollocationDescriptor,
  rectangleTwoGridDescriptor,
  rectangleJacobiDescriptor,
  liftingFlowDescriptor,
  smoothFlowDescriptor,
  automaticSmoothFlowDescriptor,
  oscillatingDiskDescriptor,
  matrixCompressionDescriptor,
];

/** `auto` chooses its own size, so in a convergence study its fixed-mesh form stands in for it. */
export const STAND_IN: MethodDescriptor = piecewiseCollocationDescriptor;

export function findMethod(id = autoDescriptor.id): MethodDescriptor {
  const method = METHODS.find((candidate) => candidate.id === id);
  if (method) return method;
  const ids = METHODS.map((candidate) => candidate.id);
  throw new Failure(
    'invalid-option',
    `There is no method “${id}”.${didYouMean(id, ids) || ` The methods are ${formatList(ids, 'and')}.`}`,
  );
}

/** The method that a document names, or the first for its kind. */
export function methodOf({ kind = 'equation', method: id }: AnyDocument): MethodDescriptor {
  const own = METHODS.filter((method) => method.kind === kind);
  const method = id === undefined ? own[0] : findMethod(id);
  if (own.includes(method)) return method;
  throw new Failure(
    'invalid-option',
    `The method ${id} does not take a document of the kind “${kind}”. Use ${own[0].id}.`,
  );
}

/** The names in a document's formulas that need a value. Throws a Failure if the formulas cannot be read. */
export function parametersOf(document: AnyDocument): ParameterNames {
  return isEquation(document)
    ? readStatement(document).parameters
    : (methodOf(document).parameters?.(document) ?? new Map());
}

export const parameterNames = (document: AnyDocument): string[] => [...parametersOf(document).keys()];
