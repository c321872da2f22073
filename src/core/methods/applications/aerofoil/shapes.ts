import { toLatex } from '../../../language/print';
import { readCoordinate } from '../../../problems/applications/aerofoil/contour';
import { DEFAULT_CONTOUR, type ShapeOptions } from '../../../problems/applications/aerofoil/read';
import type { OptionsOf } from '../../descriptor/options';
import { cornerOption, incidenceOption, thicknessOption } from './options';

export const shapeOptions: OptionsOf<ShapeOptions> = {
  shape: {
    type: 'choice',
    label: 'Shape',
    help: 'The ellipse and the aerofoil have an exact speed to compare with. The aerofoil is symmetric, and a conformal map removes its corner.',
    default: 'formulas',
    choices: { formulas: 'The formulas x(θ), y(θ)', ellipse: 'Ellipse', aerofoil: 'Smoothed aerofoil' },
  },
  x: {
    type: 'formula',
    label: 'x(θ)',
    when: ['shape', 'formulas'],
    help: 'With y(θ), a smooth curve that goes once round the body as θ goes from 0 to 2π.',
    default: DEFAULT_CONTOUR.x,
  },
  y: {
    type: 'formula',
    label: 'y(θ)',
    when: ['shape', 'formulas'],
    help: 'The curve may run either way, and must not cross itself.',
    default: DEFAULT_CONTOUR.y,
  },
  incidence: { ...incidenceOption, default: 0, slider: { step: 1 } },
  aspect: {
    type: 'number',
    label: 'Ellipse’s height b',
    when: ['shape', 'ellipse'],
    help: 'The ellipse is x = cos θ, y = b sin θ.',
    default: 0.4,
    min: 0.02,
    max: 1,
    slider: { step: 0.01 },
  },
  thickness: { ...thicknessOption, label: 'Aerofoil’s thickness δ', when: ['shape', 'aerofoil'] },
  corner: { ...cornerOption, label: 'Aerofoil’s edge k', when: ['shape', 'aerofoil'] },
  nose: {
    type: 'number',
    label: 'Branch point z̃',
    when: ['shape', 'aerofoil'],
    help: 'Where the cut of the smoothing map ends, inside the aerofoil, whose nose is at −2.',
    default: -1.95,
    min: -1.995,
    max: -1,
    advanced: true,
  },
};

export function contourFormula({ shape, x, y }: ShapeOptions): string {
  const equation = String.raw`\mu(\zeta) + \frac{1}{\pi}\int_S \mu(z)\,\frac{\cos(n_z, z-\zeta)}{|z-\zeta|}\,dS = -2\,U\cdot\zeta`;
  if (shape !== 'formulas') return equation;
  const [first, second] = [readCoordinate('x', x), readCoordinate('y', y)].map((expr) => toLatex(expr));
  return String.raw`\begin{gathered}${equation}\\ S = \left(${first},\; ${second}\right)\end{gathered}`;
}
