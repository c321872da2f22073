import { REFERENCES, type ReferenceId } from './references';

export function bibtex(id: ReferenceId): string {
  const { authors, title, ...rest } = REFERENCES[id].source;
  const type = rest.journal ? 'article' : rest.school ? 'phdthesis' : rest.publisher ? 'book' : 'misc';
  // The second pair of braces keeps the capitals of names such as Volterra.
  const fields = Object.entries({ author: authors.join(' and '), title: `{${title}}`, ...rest });
  const ascii = (text: string): string => text.normalize('NFD').replace(/(\w)\u0308/g, '{\\"$1}');
  return `@${type}{${id},\n${fields.map(([name, value]) => `  ${name} = {${ascii(String(value))}}`).join(',\n')}\n}\n`;
}
