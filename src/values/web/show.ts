import * as clients from './clients';
import { showExchange, type Exchange } from './exchange';
import type { HeaderOptions } from './headers';
import type { WebKind } from './recognize';
import type { Fields } from './records';
import { readFetched, readRequest, showBlob, showLoneHeaders, showPairs } from './standard';

/** A response of a client that reads the body for its caller. */
export function readClientResponse(kind: WebKind | undefined, value: Fields): Exchange | undefined {
  switch (kind) {
    case 'axios response':
      return clients.readAxiosResponse(value);
    case 'superagent response':
      return clients.readSuperagentResponse(value);
    case 'injected response':
      return clients.readInjected(value);
    case 'undici response':
      return clients.readUndiciResponse(value);
    case 'IncomingMessage':
      return clients.readIncoming(value);
    default:
      return undefined;
  }
}

/** The record that stands for a web value. */
export function showWebValue(kind: WebKind, value: object, options: HeaderOptions): Fields {
  const fields = value as Fields;
  const show = (
    exchange: Exchange,
    name = exchange.status === undefined ? 'Request' : 'Response',
  ): Fields => showExchange(name, exchange, options);
  switch (kind) {
    case 'Headers':
    case 'HeadersList':
    case 'AxiosHeaders':
      return showLoneHeaders(kind, value, options);
    case 'received headers':
      return showLoneHeaders('Object', value, options);
    case 'URLSearchParams':
    case 'FormData':
      return showPairs(kind, (value as FormData).entries());
    case 'form-data':
      return showPairs('FormData', clients.readFormParts(fields));
    case 'Blob':
    case 'File':
      return showBlob(kind, value as Blob);
    case 'Request':
      return show(readRequest(value as Request));
    case 'Response':
      return show(readFetched(value as Response));
    case 'OutgoingMessage':
      return show(clients.readOutgoing(fields));
    case 'superagent request':
      return show(clients.readSuperagentRequest(fields));
    case 'axios error':
      return show(clients.readAxiosError(fields), axiosErrorName(fields));
    case 'got error':
      return show(clients.readGotError(fields), String(fields.name));
    default:
      return show(readClientResponse(kind, fields)!);
  }
}

/** axios takes over the name of the system's error, which depends on how Node connects. */
function axiosErrorName({ name = 'Error' }: Fields): string {
  return name === 'Error' || name === 'AggregateError' ? 'AxiosError' : String(name);
}
