import type { AnyDocument } from '../core/document/schema';
import type { Preset } from './paper';

/** The kinds of equation, each with the papers, classics and kinds of document that belong to it. */
export const TOPICS: Readonly<Record<string, readonly string[]>> = {
  'Nonlinear Fredholm equations': ['00', '13', 'chandrasekhar', 'bratu'],
  'Matrices to compress': ['matrix'],
  'Linear Fredholm equations': ['01', '10', '14', '15', 'love'],
  'Volterra equations': ['06', '11', '20', 'tautochrone', 'renewal', 'lighthill'],
  'Cordial and third-kind equations': ['16', '17', '18'],
  'Fractional and integro-differential equations': ['07', '08', '09', '12', '21', 'bagley-torvik'],
  'Inverse problems': ['02', '19', 'phillips', 'gravity', 'image', 'identification'],
  'Two dimensions': ['polygon', 'rectangle'],
  Flows: ['aerofoil', 'disk'],
};

export function topicOf({ id, document }: Preset<AnyDocument>): string | undefined {
  const keys = [document.kind, id, id.slice(0, 2)];
  return keys.flatMap((key) => Object.keys(TOPICS).filter((topic) => TOPICS[topic].includes(key!)))[0];
}
