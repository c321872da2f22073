import { solve } from '../../src/core';
import { asList, isEquation } from '../../src/core/document/schema';
import { parseEquation } from '../../src/core/language/parse';
import { equationToLatex } from '../../src/core/language/print';
import { findMethod, METHODS } from '../../src/core/methods/catalogue';
import { readStatement } from '../../src/core/problems/statement/read';
import { problemOfDocument } from '../../src/core/solve/prepare';
import { attempt, Failure } from '../../src/core/support/failure';
import { NOTATION_EXAMPLES } from '../../src/gallery/notation-examples';
import { PRESETS } from '../../src/gallery/papers';
import known from '../core/methods/known-equations.json';
import { fc } from '../support';
import { requireNoNaN, requireTypesetting } from './faults';
import { altered, madeEquations, mangled } from './formulas';
import { fuzz, oneOf } from './fuzz';
import { NOTATIONS, printedIn, randomEquation } from './notations';
import { small } from './small';

const DOCUMENTS = [
  ...PRESETS.map(({ document }) => document).filter(isEquation),
  ...known.map(({ equation, domain, conditions }) => ({ equation, domain, conditions })),
];
const TEXTS = DOCUMENTS.flatMap(({ equation }) => asList(equation));
const LATEX = TEXTS.map((text) => equationToLatex(parseEquation(text)));
const SIZED = METHODS.filter(({ refinement, kind }) => refinement && kind === 'equation').map(({ id }) => id);

function readAndTypeset(equation) {
  const whole = attempt(() => parseEquation(equation));
  if (!(whole instanceof Failure)) requireTypesetting(equationToLatex(whole));
  const { typed, parameters } = readStatement({ equation, exact: '1' });
  typed.map(equationToLatex).forEach((latex) => requireTypesetting(latex));
  for (const { doubt } of parameters.values()) doubt();
}

const solveRoughly = (document) => requireNoNaN(solve({ ...small(document), tolerance: 1e-3 }));

const alteredDocuments = oneOf(DOCUMENTS).chain((document) => {
  const fields = ['equation', 'equation', 'exact', 'guess', 'conditions'].filter(
    (name) => document[name]?.length,
  );
  return oneOf(fields).chain((field) => {
    const [first, ...rest] = asList(document[field]);
    return altered(first).map((text) => ({ ...document, [field]: [text, ...rest] }));
  });
});

fuzz('mangled text is read or refused, and prints as LaTeX', 300, mangled(oneOf(TEXTS)), readAndTypeset);
fuzz('mangled LaTeX is read or refused, and prints as LaTeX', 300, mangled(oneOf(LATEX)), readAndTypeset);
const inNotations = fc
  .tuple(oneOf(Object.values(NOTATIONS)), randomEquation)
  .map(([notation, equation]) => printedIn(notation, equation));
const withDefinitions = oneOf(NOTATION_EXAMPLES.map(({ document }) => asList(document.equation).join('\n')));
fuzz('mangled notations are read or refused, and print as LaTeX', 1000, mangled(inNotations), readAndTypeset);
fuzz(
  'mangled definitions, branches and sums are solved or refused',
  150,
  mangled(withDefinitions),
  (equation) => solveRoughly({ equation, parameters: { k: 1 } }),
);
fuzz('equations from the grammar print as LaTeX', 50, madeEquations, ({ equation }) =>
  readAndTypeset(equation),
);
fuzz('altered examples are solved or refused', 10, alteredDocuments, solveRoughly);
fuzz('equations from the grammar are solved or refused', 8, madeEquations, solveRoughly);

fuzz(
  'any method that takes an equation from the grammar solves or refuses it',
  15,
  fc.tuple(madeEquations, fc.shuffledSubarray(SIZED, { minLength: 12, maxLength: 12 })),
  ([document, candidates]) => {
    const { problem } = problemOfDocument({ ...document, tolerance: 1e-3 });
    const method = candidates.map(findMethod).find((each) => !each.objection(problem));
    if (method) solveRoughly({ ...document, method: method.id });
  },
);
