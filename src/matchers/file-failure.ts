import { lazy } from '../core/loading/lazy';
import { describeBytes, firstDifferentByte } from '../files/binary';
import { relativePath } from '../files/builtins';
import type { Caller } from '../files/runner';
import type { Failure, FileSnapshot } from '../files/store';

const diff = lazy(() => require('../files/diff') as typeof import('../files/diff'));

export const takesPath = (matcher: string): boolean =>
  matcher === 'toMatchFileSnapshot' || matcher === 'toMatchBinaryFile';

export function describeFailure(failure: Failure, snapshot: FileSnapshot, caller: Caller): string {
  const { matcher, outputFile } = snapshot;
  const show = (file: string): string => relativePath(caller.root, file);
  const subject = `${matcher}(): the snapshot ${show(snapshot.file)}`;
  switch (failure.kind) {
    case 'missing':
      return caller.expectsFailure
        ? `${subject} is missing. A test that is expected to fail never writes one.`
        : `${subject} is missing, and was not written because this is a CI run. Run the test outside CI or with -u, and commit the file.`;
    case 'claimed': {
      const { rival } = failure;
      const isSameTest = caller.identity !== undefined && rival.identity === caller.identity;
      const otherCase = rival.file === snapshot.file ? '' : `, as ${show(rival.file)}`;
      const who = isSameTest
        ? `twice by ${nameOf(caller.testName)}${otherCase}`
        : `by ${nameOf(caller.testName)} and before that by ${nameOf(rival.test)}${otherCase}`;
      const remedy = takesPath(matcher)
        ? 'Give each its own path.'
        : `Give each its own "name" option${isSameTest ? '' : ', or rename a test'}.`;
      return `${subject} is claimed ${who}, with different content. ${remedy}`;
    }
    case 'differs':
      return [
        `${subject} doesn't match. If the change is intended, run with -u.`,
        ...(outputFile ? [`What was received is in ${show(outputFile)}.`] : []),
        snapshot.format === 'binary'
          ? binaryDifference(failure.stored, snapshot.content as Buffer)
          : textDifference(failure.expected, snapshot.content.toString()),
      ].join('\n');
  }
}

function textDifference(stored: string, received: string): string {
  const isMisread = /[\0\ufffd]/.test(stored) && !/[\0\ufffd]/.test(received);
  const hint = isMisread ? 'The file seems not to be in UTF-8. Save it as UTF-8.\n' : '';
  return `${hint}\n${diff().describeDifference(stored, received)}`;
}

function binaryDifference(stored: Buffer, received: Buffer): string {
  const offset = firstDifferentByte(stored, received);
  const byteOf = (bytes: Buffer): string =>
    offset < bytes.length
      ? `0x${bytes.toString('hex', offset, offset + 1)}`
      : 'the end of the file';
  return [
    '',
    `Stored:   ${describeBytes(stored)}`,
    `Received: ${describeBytes(received)}`,
    `They first differ at offset ${offset}: ${byteOf(stored)} is stored, and ${byteOf(received)} was received.`,
  ].join('\n');
}

function nameOf(test: string): string {
  return test ? `the test "${test}"` : 'an assertion outside any known test';
}
