import { norm2, type Vector } from '../../../numerics/linalg/vector';
import { formatCount, formatNumber, formatShare } from '../../../support/format';
import { warn, type Warning } from '../../../support/warning';
import type { Result } from '../../descriptor/result';
import { relativeError } from './model';
import { diagonalOf } from './penalty';
import { SEARCHED } from './rule';
import type { Identification } from './run';
import { identifiedKernel, inUnits, memoryOf } from './units';

type Report = Required<Pick<Result, 'account' | 'measures' | 'curves' | 'warnings'>>;

/** Empirical: below this the blocks that compression drops are not small beside λ. */
const LEAST_COMPRESSED = 1e-4;
/** A relative error of prediction above this gets a warning. */
const POOR = 0.5;
/** So does one above this, if it is no better than that of a constant. */
const NOTICEABLE = 0.05;

const percent = (share: number): string => (share < 1e-6 ? 'less than 0.0001%' : formatShare(share));

export function identificationReport(run: Identification, rows: number): Report {
  const { model, solution, penalty, options } = run;
  const predicted = model.predict(solution);
  const fitError = relativeError(model.fitted(solution), run.output);
  const report = run.isExample
    ? exampleReport(run, predicted)
    : recordingReport(run, predicted[0], fitError, rows);
  report.measures.push({ name: 'fitError', label: 'Misfit', value: fitError });
  const isSmall = model.kernels.some(
    (kernel) => kernel.order > 0 && diagonalOf(kernel, penalty).some((lambda) => lambda < LEAST_COMPRESSED),
  );
  if (options.compress && isSmall)
    report.warnings.unshift(
      warn(
        'reduced-order',
        'A parameter is below 1e-4, where the blocks that compression drops are not small beside it. Raise it, or switch compression off.',
      ),
    );
  return report;
}

function exampleReport({ model: { checks }, options, penalty }: Identification, predicted: Vector[]): Report {
  const errors = checks.map(({ output }, k) => relativeError(predicted[k], output));
  const noise = options.noise > 0 ? ` with ${formatShare(options.noise)} noise` : '';
  const isOff =
    options.order > 1 &&
    options.lambda2 === undefined &&
    Math.min(...penalty.lambdas.slice(1)) >= 10 ** SEARCHED[1];
  const remark = isOff
    ? ' The first kernel alone explains the chirp, so the rule has switched the others off: set λ₂ and λ₃ to use them.'
    : '';
  return {
    account: `Order ${options.order}, fitted to the oscillator’s response to a chirp${noise}. It predicts four other inputs with errors of ${percent(Math.min(...errors))} to ${percent(Math.max(...errors))}.${remark}`,
    measures: checks.map(({ name, label }, k) => ({ name, label: `Error for ${label}`, value: errors[k] })),
    curves: {
      variable: 't',
      points: checks[0].times,
      values: Object.fromEntries(
        checks.flatMap(({ output }, k) => [
          [`true${k + 1}`, [...output]],
          [`predicted${k + 1}`, [...predicted[k]]],
        ]),
      ),
    },
    warnings: [],
  };
}

function recordingReport(run: Identification, predicted: Vector, fitError: number, rows: number): Report {
  const { model, options } = run;
  const { training, units } = model;
  const [check] = model.checks;
  // Against the variation about the fitted rows' mean, so that an offset flatters nothing.
  const size = norm2(check.output) || Math.sqrt(predicted.length);
  const error = norm2(predicted.map((value, i) => value - check.output[i])) / size;
  const lastFitted = run.output[run.output.length - 1];
  const errorOfHolding = norm2(check.output.map((value) => value - lastFitted)) / size;
  const points = inUnits(units.time, [...training.times, ...check.times]);
  const [memory, firstKernel] = [memoryOf(model), identifiedKernel(run, 1)];
  const rest =
    units.input.origin === 0 ? '' : `, about a steady input of ${formatNumber(units.input.origin)}`;
  const warnings: Warning[] = [];
  if (error > POOR)
    warnings.push(
      warn(
        'poor-fit',
        `The model predicts poorly (${percent(error)} error), so its kernels should not be trusted. Check that the columns are time, input and output, and that the system starts at rest; or try another memory, more samples or a richer input.`,
      ),
    );
  else if (error > Math.max(NOTICEABLE, errorOfHolding))
    warnings.push(
      warn(
        'poor-fit',
        'The last fitted value, held constant, predicts the rows held back better than the model does, so they do not confirm it. The output may be drifting for another reason than this input.',
      ),
    );
  return {
    account: `Order ${options.order} from “${units.input.name}” to “${units.output.name}”, with a memory of ${formatNumber(memory, 3)}${rest}, fitted to ${formatCount(training.times.length)} of ${formatCount(rows)} rows (misfit ${percent(fitError)}). On the last ${formatShare(options.holdout)} of the rows, which it was not fitted to, it predicts the output with an error of ${percent(error)} of its variation.`,
    measures: [
      { name: check.name, label: 'Error on the rows held back', value: error },
      { name: 'memory', label: 'Memory', value: memory },
    ],
    curves: {
      variable: units.time.name,
      points,
      values: {
        recorded: inUnits(units.output, [...run.output, ...check.output]),
        model: inUnits(units.output, [...model.fitted(run.solution), ...predicted]),
        heldBack: points.map((_, i) => Number(i >= training.times.length)),
        // At the delay from the start of the record.
        h1: points.map((t) => (t - units.time.origin <= memory ? firstKernel(t - units.time.origin) : 0)),
      },
    },
    warnings,
  };
}
