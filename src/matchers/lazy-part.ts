import { withRealFs } from '../files/host';
import { loadPart } from './load-part';

/** A part that is loaded on first use and then kept, also through `jest.resetModules()`. */
export function lazyPart<Part>(name: string): () => Part {
  let part: Part | undefined;
  return () => (part ??= withRealFs(() => loadPart<Part>(name)));
}
