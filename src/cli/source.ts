// What a command line starts from, before its flags change it.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { readAnyDocument, type AnyDocument, type UserData } from '../core/document/schema';
import { dataFrom } from '../core/document/user-data';
import { unpackLink } from '../core/io/link';
import { decodeText, parseJson } from '../core/io/text';
import { fromSaved } from '../core/methods/saved-defaults';
import { attempt, Failure } from '../core/support/failure';
import { LIMITS } from '../core/support/limits';
import { findPreset } from '../gallery/papers';
import { usageError, type Arguments } from './arguments';
import type { Terminal } from './command';
import { readInput } from './files';
import { printWarnings } from './output';

export const INPUT_USAGE = 'FILE.json | - | "EQUATION" | LINK | PICTURE | TABLE | --preset ID';

const DOCUMENT_NAME = /\.json$/i;
const DATA_NAME = /\.(png|jpe?g|csv|tsv|dat|mtx|npy)$/i;
const PLAIN_PATH = /^[\w./\\-]+$/;
const ROW_OF_NUMBERS = /^[ \t"+-]*\d[\d.e"+-]*[,;| \t][\d.,;|e \t"+-]*$/im;

const savedDocument = (value: unknown): AnyDocument => fromSaved(readAnyDocument(value));

export async function startingDocument(args: Arguments, terminal: Terminal): Promise<Partial<AnyDocument>> {
  const source = args.positional.at(0);
  const preset = args.last('preset');
  if (preset !== undefined && source !== undefined) throw usageError('Give a preset or an input, not both.');
  if (preset !== undefined) return findPreset(preset, '“kernelscope presets” lists them.').document;
  if (source === undefined) {
    if (['equation', 'kind', 'data'].some((flag) => args.has(flag))) return {};
    throw usageError(`Give the input: ${INPUT_USAGE}.`);
  }
  if (source !== '-' && !existsSync(source)) return typedDocument(source);
  if (source === '-' && args.last('data') === '-')
    throw usageError('Standard input can be the input or --data, not both.');
  const isNamedData = DATA_NAME.test(source);
  const bytes = await readInput(source, isNamedData ? LIMITS.fileBytes : LIMITS.documentBytes, terminal);
  const document = isNamedData ? undefined : documentIn(bytes, source);
  if (document) return document;
  const data = dataIn(bytes, source, terminal);
  if (args.has('data'))
    throw usageError('The input is a table or a picture, and so is --data. Give one of them.');
  return { data };
}

/** A link, JSON or an equation, given in the place of a file. */
function typedDocument(text: string): Partial<AnyDocument> {
  const link = /#(?:.*&)?doc=([^&]*)/.exec(text);
  if (link) return savedDocument(unpackLink(link[1]));
  if ([DOCUMENT_NAME, DATA_NAME, PLAIN_PATH].some((name) => name.test(text)))
    throw usageError(`There is no file “${text}”, and it is not an equation either.`);
  return text.trimStart().startsWith('{"') ? savedDocument(parseJson(text, 'The input')) : { equation: text };
}

/** The JSON or the equation that a file holds. Undefined if it must be a table or a picture. */
function documentIn(bytes: Uint8Array, path: string): Partial<AnyDocument> | undefined {
  const name = path === '-' ? 'The input' : path;
  if (DOCUMENT_NAME.test(path)) return savedDocument(parseJson(decodeText(bytes, name), name));
  const text = attempt(() => decodeText(bytes, name));
  if (text instanceof Failure) return undefined;
  if (/^\s*(?:\{|\[\s*[{"\d\]])/.test(text)) return savedDocument(parseJson(text, name));
  // The title of a table may hold "=" as well.
  const isEquation = text.includes('=') && !ROW_OF_NUMBERS.test(text);
  return isEquation ? { equation: text.trim() } : undefined;
}

export function dataIn(bytes: Uint8Array, path: string, terminal: Terminal): UserData {
  const { data, warnings } = dataFrom(bytes, path === '-' ? 'The input' : basename(path));
  printWarnings(terminal, warnings);
  return data;
}
