import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Sightings } from '../protocol';

/** Reads what the probe writes while the tests run, each batch once. */
export class SightingsReader {
  private readonly batches = new Map<string, Sightings>();

  constructor(private readonly folder: string) {}

  /** The batches that have come since the last call. */
  readNew(): Sightings[] {
    return readdirSync(this.folder)
      .filter((name) => name.endsWith('.json') && !this.batches.has(name))
      .map((name) => {
        const batch = JSON.parse(readFileSync(join(this.folder, name), 'utf8')) as Sightings;
        this.batches.set(name, batch);
        return batch;
      });
  }

  /** All batches, those of one test file in the order in which they were written. */
  readAll(): Sightings[] {
    this.readNew();
    return [...this.batches.values()].sort((a, b) => a.number - b.number);
  }
}
