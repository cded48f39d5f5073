import { path } from '../../../files/builtins';
import { withRealFs } from '../../../files/host';
import { BATCHES_FOLDER, type SnapshotResult, type Batch, type SnapFileUse } from '../protocol';

/** One attempt at one test. */
export interface Attempt {
  /** The same object for all attempts. Nothing outside a test. */
  identity: object | undefined;
  attempt: number;
}

// Taken now, before a test can replace them.
const { random } = Math;
const { stringify } = JSON;
/** The doctor analyses each batch while the tests go on. */
const MISMATCHES_PER_BATCH = 50;

/** Hands the results of one test file to the command line. */
export class Recorder {
  private readonly snapshots: SnapshotResult[] = [];
  private readonly tests = new Map<object, number>();
  private batches = 0;
  private mismatches = 0;

  constructor(
    private readonly folder: string,
    private readonly origin: () => Pick<Batch, 'project' | 'file'>,
  ) {}

  add(result: SnapshotResult, { identity, attempt }: Attempt): void {
    if (identity && !this.tests.has(identity)) this.tests.set(identity, this.tests.size);
    this.snapshots.push({ ...result, attempt: identity && [this.tests.get(identity)!, attempt] });
    if (result.outcome !== 'matched' && ++this.mismatches % MISMATCHES_PER_BATCH === 0) {
      this.send();
    }
  }

  /** The file gets its ending once it is whole, since it may be read at any time. */
  send(snapFile?: SnapFileUse): void {
    const snapshots = this.snapshots.splice(0);
    const batch: Batch = { number: this.batches++, ...this.origin(), snapshots, snapFile };
    const draft = path.join(this.folder, BATCHES_FOLDER, `${process.pid}-${random()}`);
    withRealFs((fs) => {
      fs.writeFileSync(draft, stringify(batch));
      fs.renameSync(draft, `${draft}.json`);
    });
  }
}
