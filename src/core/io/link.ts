import { deflateSync, inflateSync } from 'fflate';
import { attempt, Failure } from '../support/failure';
import { formatBytes } from '../support/format';
import { LIMITS } from '../support/limits';
import { fromBase64, toBase64 } from './base64';

const LINK_VERSION = 1;

/** FNV-1a, in base 36. It shows a link that a mail program has cut or changed. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** A JSON value for an address: the version, the deflated JSON in base64url, and its checksum, with dots between. */
export function packLink(value: unknown): string {
  const bytes = deflateSync(new TextEncoder().encode(JSON.stringify(value)), { level: 9 });
  const body = toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
  return `${LINK_VERSION}.${body}.${checksum(body)}`;
}

export function unpackLink(text: string): unknown {
  const [version, body = '', sum] = text.split('.', 3);
  if (/^\d{1,6}$/.test(version) && Number(version) > LINK_VERSION)
    throw new Failure(
      'invalid-document',
      `This link has version ${version}, and this Kernelscope reads up to ${LINK_VERSION}. Use a newer Kernelscope.`,
    );
  const tooLarge = new Failure(
    'too-large',
    `This link holds more than the ${formatBytes(LIMITS.linkBytes)} that a link may. Ask for the file instead.`,
  );
  const damaged = new Failure(
    'invalid-document',
    'This link is damaged: part of it is missing or changed. Copy the whole of it, or ask for it again.',
  );
  if (text.length > LIMITS.readLinkLength) throw tooLarge;
  if (version !== String(LINK_VERSION) || sum !== checksum(body)) throw damaged;
  const bytes = attempt(() => fromBase64(body.replaceAll('-', '+').replaceAll('_', '/')));
  if (bytes instanceof Failure) throw damaged;
  try {
    // The buffer is all the memory that it gets, however far it would inflate.
    const inflated = inflateSync(bytes, { out: new Uint8Array(LIMITS.linkBytes + 1) });
    if (inflated.length > LIMITS.linkBytes) throw tooLarge;
    return JSON.parse(new TextDecoder().decode(inflated));
  } catch (error) {
    throw error === tooLarge ? tooLarge : damaged;
  }
}
