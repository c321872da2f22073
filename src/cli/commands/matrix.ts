import type { AnyDocument } from '../../core/document/schema';
import { methodOf } from '../../core/methods/catalogue';
import { Stopwatch } from '../../core/methods/descriptor/monitor';
import type { Result } from '../../core/methods/descriptor/result';
import { matrixMarket } from '../../core/presentation/matrix-file';
import { findMatrix } from '../../core/presentation/matrix-tiles';
import { prepare } from '../../core/solve/prepare';
import { runAndMeasure } from '../../core/solve/run';
import { Failure } from '../../core/support/failure';
import { formatCount } from '../../core/support/format';
import { LIMITS } from '../../core/support/limits';
import { sentencesOf } from '../../core/support/warning';
import { usageError } from '../arguments';
import { JSON_FLAG, type Command } from '../command';
import { writeChunks } from '../files';
import { DOCUMENT_FLAGS, documentFrom } from '../input';
import { printJson, printWarnings } from '../output';
import { showingPlace } from '../place';
import { stagesTo } from '../progress';
import { INPUT_USAGE } from '../source';

export const matrixCommand: Command = {
  usage: `${INPUT_USAGE} --out K.mtx`,
  summary: 'write a method’s matrix in Matrix Market format',
  operands: 1,
  flags: {
    ...DOCUMENT_FLAGS,
    out: { value: 'FILE', help: 'where to write it; - for standard output' },
    which: { value: 'ID', help: 'another matrix of the method, such as jacobian or nodal' },
    ...JSON_FLAG,
  },
  async run(args, terminal) {
    const path = args.last('out');
    if (path === undefined)
      throw usageError('Say where to write the matrix: --out K.mtx, or --out - for standard output.');
    const document = await documentFrom(args, terminal);
    const watch = new Stopwatch(stagesTo(terminal.progress));
    const result = showingPlace(document, () => resultOf(document, watch));
    const matrix = findMatrix(result, args.last('which'));
    if (8 * matrix.entries > LIMITS.bytes)
      throw new Failure(
        'too-large',
        `This matrix has ${formatCount(matrix.entries)} entries, too many to write. Choose a smaller size.`,
      );
    const warnings = sentencesOf(result.warnings);
    if (path === '-') {
      for (const chunk of matrixMarket(matrix.load(), matrix.entries)) terminal.out(chunk);
      return printWarnings(terminal, warnings);
    }
    writeChunks(path, matrixMarket(matrix.load(), matrix.entries));
    if (args.has('json'))
      return printJson(terminal, {
        method: methodOf(document).id,
        matrix: matrix.id,
        n: matrix.size,
        nonzeros: matrix.entries,
        out: path,
        warnings,
      });
    terminal.out(
      `Wrote ${formatCount(matrix.entries)} entries of the ${matrix.size} × ${matrix.size} matrix ${matrix.id} to ${path}.\n`,
    );
    printWarnings(terminal, warnings);
  },
};

function resultOf(document: AnyDocument, watch: Stopwatch): Pick<Result, 'artifacts' | 'warnings'> {
  const task = prepare(document);
  const { artifacts, warnings } = runAndMeasure(task, watch);
  return { artifacts, warnings: [...task.warnings, ...warnings] };
}
