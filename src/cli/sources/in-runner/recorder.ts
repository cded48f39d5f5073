import { path } from '../../../files/builtins';
import { withRealFs } from '../../../files/host';
import { SIGHTINGS_FOLDER, type Sighting, type Sightings } from '../protocol';

/** One attempt at one test. */
export interface Turn {
  /** The same object for all attempts. Nothing outside a test. */
  identity: object | undefined;
  attempt: number;
}

// Taken now, before a test can replace them.
const { random } = Math;
const { stringify } = JSON;
/** The doctor studies each batch while the tests go on. */
const MISMATCHES_PER_BATCH = 50;

/** Hands the sightings of one test file to the command line. */
export class Recorder {
  private readonly snapshots: Sighting[] = [];
  private readonly tests = new Map<object, number>();
  private batches = 0;
  private mismatches = 0;

  constructor(
    private readonly folder: string,
    private readonly origin: () => Pick<Sightings, 'project' | 'file'>,
  ) {}

  add(sighting: Sighting, { identity, attempt }: Turn): void {
    if (identity && !this.tests.has(identity)) this.tests.set(identity, this.tests.size);
    this.snapshots.push({ ...sighting, turn: identity && [this.tests.get(identity)!, attempt] });
    if (sighting.outcome !== 'matched' && ++this.mismatches % MISMATCHES_PER_BATCH === 0) {
      this.send();
    }
  }

  /** The file gets its ending once it is whole, since it may be read at any time. */
  send(): void {
    const snapshots = this.snapshots.splice(0);
    const batch: Sightings = { number: this.batches++, ...this.origin(), snapshots };
    const draft = path.join(this.folder, SIGHTINGS_FOLDER, `${process.pid}-${random()}`);
    withRealFs((fs) => {
      fs.writeFileSync(draft, stringify(batch));
      fs.renameSync(draft, `${draft}.json`);
    });
  }
}
