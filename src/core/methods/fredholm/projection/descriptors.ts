import {
  coarseCellsOption,
  fineCellsOption,
  iterateOption,
  stepsOption,
} from '../../../discretisation/multigrid/options';
import { asLinearFredholm, type Hammerstein } from '../../../problems/classes/hammerstein';
import { describeMethod, type MethodDescriptor, type Typed } from '../../descriptor/method';
import type { NumberOption } from '../../descriptor/options';
import { byCells } from '../../descriptor/refinement';
import { cellsOption } from '../../descriptor/shared-options';
import { meshingOptions, type MeshingOptions } from './meshing';
import { isModified, PROJECTIONS, TWO_GRID_SCHEMES, type Projection, type TwoGridScheme } from './theory';

export interface TwoGridOptions extends MeshingOptions {
  cells: number;
  coarseCells?: number;
  scheme: TwoGridScheme;
  steps?: number;
  iterate: boolean;
}

export const projectionTwoGridDescriptor = describeMethod<Hammerstein, TwoGridOptions>({
  id: 'projection-two-grid',
  name: 'Two-grid projection',
  summary:
    'Product integration on a fine graded mesh, solved by iterating with a projection on a coarse one.',
  reference: 'grammont2022',
  family: 'fredholm/projection',
  colour: 'green',
  takes: asLinearFredholm,
  options: {
    cells: fineCellsOption,
    coarseCells: coarseCellsOption,
    scheme: {
      type: 'choice',
      label: 'Scheme',
      help: 'The coarse solver. Method 1 applies it to the residual, and method 2 smooths the residual first.',
      default: 'modified-2',
      choices: TWO_GRID_SCHEMES,
    },
    ...meshingOptions,
    steps: stepsOption,
    iterate: iterateOption,
  },
  refinement: byCells,
});

export interface ProjectionOptions extends MeshingOptions {
  cells: number;
  fineRatio?: number;
}

// A ratio and not a size, so that a refinement refines both meshes and an error estimate sees both errors.
const fineRatioOption: NumberOption = {
  type: 'number',
  label: 'Fine cells per cell',
  help: 'The integrals are taken on a mesh this many times finer. Left unset, it grows with n so as to keep the order.',
  min: 1,
  max: 256,
  integer: true,
  slider: { max: 16 },
};

function describeProjection(
  approximation: Projection,
  about: Pick<MethodDescriptor, 'id' | 'colour' | 'summary'>,
): Typed<ProjectionOptions, Hammerstein> {
  return describeMethod<Hammerstein, ProjectionOptions>({
    ...about,
    name: `${PROJECTIONS[approximation]}${isModified(approximation) ? '' : ' on a graded mesh'}`,
    reference: 'grammont2022',
    family: 'fredholm/projection',
    takes: asLinearFredholm,
    options: { cells: cellsOption, ...meshingOptions, fineRatio: fineRatioOption },
    refinement: byCells,
  });
}

export const projectionCollocationDescriptor = describeProjection('collocation', {
  id: 'projection-collocation',
  colour: 'olive',
  summary: 'Piecewise constant or linear collocation on a mesh that is graded towards both ends.',
});

export const iteratedProjectionDescriptor = describeProjection('iterated', {
  id: 'iterated-projection',
  colour: 'violet',
  summary: 'Puts the collocation solution through the equation once, which gains order at Gauss points.',
});

export const modifiedProjectionDescriptor = describeProjection('modified', {
  id: 'modified-projection',
  colour: 'blue',
  summary: 'Replaces T by πT + Tπ − πTπ: a higher order than collocation from a system of the same size.',
});

export const iteratedModifiedProjectionDescriptor = describeProjection('iteratedModified', {
  id: 'iterated-modified-projection',
  colour: 'vermilion',
  summary: 'Puts the modified projection through the equation once, for the smallest error of the four.',
});
