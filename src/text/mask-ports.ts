import { ownValue } from '../core/inspect/kinds';
import { lazy } from '../core/loading/lazy';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { numberedAs } from '../core/rules/numbering';
import { findAll } from '../core/rules/patterns';
import type { Notes } from '../core/rules/rule';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { WORD_START } from '../shapes/boundaries';

// A server that listens on every address, 0.0.0.0 or ::, names that one in place of the loopback.
const HOST =
  '(?:localhost|(?<!\\d\\.)(?:127(?:\\.\\d{1,3}){3}|0\\.0\\.0\\.0)' +
  '|\\[(?:::1?|::ffff:127\\.0\\.0\\.1|::ffff:7f00:1)\\]|(?<!:)::1?)';
// How Node and JSON print a socket's address, or an error of one.
const PROPERTY = `\\\\?["'],\\s{0,40}(?:\\\\?"?family\\\\?"?: ?\\S{1,10},\\s{0,40})?\\\\?"?port\\\\?"?: ?`;

const patterns = lazy(() => ({
  port: new RegExp(
    `[3-6]\\d{4}(?![\\da-z]|\\.\\d)(?<=${WORD_START}(?<![a-z\\d]-)${HOST}(?::|%3A|${PROPERTY})\\d{5})`,
    'gi',
  ),
  host: new RegExp(`^(?:::ffff:)?${HOST}$`, 'i'),
}));

const SHORTEST = ':::32768'.length;

/** Linux chooses from 32768 up, macOS and Windows from 49152. */
function isChosenBySystem(port: number): boolean {
  return port >= 32768 && port <= 65535;
}

function placeholderOf(port: unknown, notes: Notes): string {
  return numberedAs('[PORT]', String(port), notes);
}

function hasLoopbackHost(holder: unknown): boolean {
  return ['address', 'host', 'hostname'].some((key) => {
    const host = ownValue(holder ?? {}, key);
    return typeof host === 'string' && patterns().host.test(host);
  });
}

/**
 * Numbers the ports that the system chose, on a loopback address. Equal ports get equal numbers.
 * A port below 32768, such as 3000, and one on another host stay visible.
 *
 * ```ts
 * maskPorts();
 * // 'http://127.0.0.1:41873/users' prints "http://127.0.0.1:[PORT_1]/users"
 * ```
 */
export function maskPorts(options: EditionOption = {}): Serializer {
  checkOptions('maskPorts', options, { edition: anEdition });
  return toSerializer({
    name: 'maskPorts',
    keys: (key) => key === 'port',
    change: (port, place, notes) =>
      (typeof port === 'number' || typeof port === 'string') &&
      /^\d{5}$/.test(String(port)) &&
      isChosenBySystem(Number(port)) &&
      hasLoopbackHost(place.parent?.value)
        ? { kind: 'replace', write: () => placeholderOf(port, notes) }
        : undefined,
    find: (text) =>
      text.length < SHORTEST || !(text.includes(':') || text.includes('%'))
        ? undefined
        : findAll(text, patterns().port, ({ 0: port }) =>
            isChosenBySystem(Number(port)) ? (notes) => placeholderOf(port, notes) : undefined,
          ),
  });
}
