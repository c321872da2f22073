import type { IterationRun } from '../../../discretisation/multigrid/defect-correction';
import { attempt, Failure } from '../../../support/failure';
import { logSeries, type FigureArtifact } from '../../descriptor/figure';

/** Solves again with each of some iterations. One that diverges says so in the legend. */
export function cycleResidualsFigure<Choice extends string>(
  choices: Readonly<Record<Choice, string>>,
  runWith: (choice: Choice) => IterationRun,
  caption: string,
): FigureArtifact {
  return {
    id: 'residuals',
    view: 'Error',
    title: 'Residuals of the cycles',
    caption,
    draw: () => ({
      x: { title: 'cycles on the finest grid' },
      y: { title: 'residual', log: true },
      series: (Object.keys(choices) as Choice[]).map((choice) => {
        const run = attempt(() => runWith(choice));
        if (run instanceof Failure) return logSeries(`${choices[choice]}: diverges`, [0], [undefined]);
        return logSeries(choices[choice], run.history.residuals.keys(), run.history.residuals);
      }),
    }),
  };
}
