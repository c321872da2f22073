import { Failure } from '../../core/failure';
import { formatCount } from '../../core/format';
import { LIMITS } from '../../core/limits';
import { Stopwatch } from '../../core/methods/monitor';
import { methodOf } from '../../core/methods/registry';
import { isEquation, type ExperimentDocument } from '../../core/problems/document';
import { runTask } from '../../core/studies/assess';
import { runExperiment } from '../../core/studies/experiment';
import { findMatrix, matrixMarket } from '../../core/studies/matrices';
import { prepare } from '../../core/studies/task';
import { usageError } from '../arguments';
import { JSON_FLAG, type Command } from '../command';
import { writeChunks } from '../files';
import { DOCUMENT_FLAGS, documentFrom, INPUT_USAGE } from '../input';
import { printJson, printWarnings } from '../output';
import { showingPlace } from '../place';
import { stagesTo } from '../progress';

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
    const task = isEquation(document) ? showingPlace(document, () => prepare(document)) : undefined;
    const watch = new Stopwatch(stagesTo(terminal.progress));
    const result = task
      ? runTask(task, watch)
      : runExperiment(document as ExperimentDocument, {}, watch).result;
    const matrix = findMatrix(result, args.last('which'));
    if (8 * matrix.entries > LIMITS.bytes)
      throw new Failure(
        'too-large',
        `This matrix has ${formatCount(matrix.entries)} entries, too many to write. Choose a smaller size.`,
      );
    if (path === '-') for (const chunk of matrixMarket(matrix)) terminal.out(chunk);
    else writeChunks(path, matrixMarket(matrix));

    const warnings = [...(task?.warnings ?? []), ...result.warnings];
    if (args.has('json') && path !== '-')
      return printJson(terminal, {
        method: methodOf(document).id,
        matrix: matrix.id,
        n: matrix.size,
        nonzeros: matrix.entries,
        out: path,
        warnings,
      });
    if (path !== '-')
      terminal.out(
        `Wrote ${formatCount(matrix.entries)} entries of the ${matrix.size} × ${matrix.size} matrix ${matrix.id} to ${path}.\n`,
      );
    printWarnings(terminal, warnings);
  },
};
