import { STRONGEST_GRADING } from '../../../discretisation/marching/options';
import { asSampledVolterra, type SampledVolterra } from '../../../problems/classes/volterra/sampled';
import { describeMethod } from '../../descriptor/method';
import { byCells } from '../../descriptor/refinement';
import { cellsOption } from '../../descriptor/shared-options';
import type { HpOptions } from './scheme';

const DEGREES = { type: 'number', min: 0, max: 24, integer: true } as const;

export const hpCollocationDescriptor = describeMethod<SampledVolterra, HpOptions>({
  id: 'hp-collocation',
  name: 'hp collocation',
  summary:
    'Collocates at the Gauss points of a graded mesh, and converges with more cells or with a higher degree.',
  reference: 'wang2023',
  family: 'volterra/hp',
  colour: 'green',
  takes: asSampledVolterra,
  options: {
    cells: cellsOption,
    degree: { ...DEGREES, label: 'Degree M', help: 'The degree of the polynomial on each cell.', default: 3 },
    grading: {
      type: 'number',
      label: 'Grading r',
      help: 'Knot j lies at the share (j/N)^r of the interval; 1 is uniform. By default, the least that gives the order M + 1.',
      min: 1,
      max: STRONGEST_GRADING,
      slider: { max: 15, step: 0.25 },
    },
    firstDegree: {
      ...DEGREES,
      label: 'Degree on the first cell',
      help: 'The degree changes evenly from this one to M on the last cell. By default it is M throughout.',
      advanced: true,
    },
  },
  refinement: byCells,
});
