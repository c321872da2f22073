import type { FigureArtifact, FigureFrame, FigureSeries } from '../methods/descriptor/figure';
import { maxNorm, type Vector } from '../numerics/linalg/vector';
import { formatError } from '../support/format';

/** The solve on the coarse level, and the two halves of the step to each finer one. */
type Step = 'solve' | 'update' | 'correct';
export type AugmentationObserver = (step: Step, level: number, iterate: Vector) => void;

export const MOST_POINTS = 512;

interface Replay {
  points: number[];
  /** An iterate's u at the points. */
  valuesOf: (iterate: Vector) => number[];
  /** Runs the augmentation again. */
  run: (observe: AugmentationObserver) => unknown;
}

function describeStep(step: Step, level: number, k: number): string {
  if (step === 'solve') return `Level ${k}: solve the whole equation on the coarse level.`;
  if (step === 'correct')
    return `Level ${level}: keep the fine part, and solve again for the coarse part, a system of level ${k}.`;
  return `Level ${level}: update the wavelets above level ${k} by one product with the matrix, with no solve.`;
}

/** A player for multilevel augmentation from the coarse level k, whatever the discretisation. */
export function augmentationFigure(k: number, prepare: () => Replay): FigureArtifact {
  return {
    id: 'augmentation-steps',
    view: 'Solution',
    title: 'Augmentation, step by step',
    caption:
      'An update alone may even raise the error. The coarse correction that follows brings it down, though only small systems are ever solved.',
    draw({ variable, reference }) {
      const { points, valuesOf, run } = prepare();
      const { solution, isExact } = reference();
      const target = points.map((t) => solution[0](t));
      const steps: { label: string; errors: number[]; size: number }[] = [];
      run((step, level, iterate) => {
        const errors = valuesOf(iterate).map((value, i) => Math.abs(value - target[i]));
        steps.push({
          label: describeStep(step, level, k),
          errors,
          size: maxNorm(errors.filter(Number.isFinite)),
        });
      });
      // Where an error changes sign it would drag the axis down to rounding level.
      const floor = Math.max(1e-17, 0.01 * Math.min(...steps.map(({ size }) => size)));
      const curve = (label: string, errors: number[], style: FigureSeries['style']): FigureSeries => ({
        label,
        x: points,
        y: errors.map((error) => (Number.isFinite(error) ? Math.max(error, floor) : null)),
        style,
      });
      const frames = steps.map(({ label, errors, size }, i): FigureFrame => ({
        label: `${label} Error ${formatError(size)}.`,
        series: [
          curve('after this step', errors, 'line'),
          ...(i > 0 ? [curve('before it', steps[i - 1].errors, 'faint')] : []),
        ],
      }));
      const title = isExact ? 'error' : 'distance from a finer solution';
      return { x: { title: variable }, y: { title, log: true }, series: [], frames };
    },
  };
}
