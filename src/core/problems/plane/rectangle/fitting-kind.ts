import { asList, isEquation, type AnyDocument } from '../../../document/schema';
import { attempt, Failure } from '../../../support/failure';
import { readStatement } from '../../statement/read';
import { methodForRectangle } from './texts';

/** A typed equation goes to the kind and the method that its number of variables and its limits call for. */
export function withFittingKind(document: AnyDocument): AnyDocument {
  if (!isEquation(document) && document.kind !== 'rectangle') return document;
  const texts = isEquation(document) ? document : (document.options ?? {});
  const [equation, exact, guess] = [texts.equation, texts.exact, texts.guess].map((text) =>
    asList(typeof text === 'number' ? String(text) : (text as string | undefined)).join('\n'),
  );
  const method = methodForRectangle(equation);
  if (method)
    return method === document.method
      ? document
      : { kind: 'rectangle', method, options: { equation, exact, guess }, parameters: document.parameters };
  const hasOneVariable =
    !isEquation(document) && !(attempt(() => readStatement({ equation })) instanceof Failure);
  return hasOneVariable ? { equation, parameters: document.parameters } : document;
}
