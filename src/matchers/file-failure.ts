import { lazy } from '../core/loading/lazy';
import { relativePath } from '../files/builtins';
import type { Caller } from '../files/runner';
import type { Failure, FileSnapshot } from '../files/store';

const diff = lazy(() => require('../files/diff') as typeof import('../files/diff'));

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
      const remedy =
        matcher === 'toMatchFileSnapshot'
          ? 'Give each its own path.'
          : `Give each its own "name" option${isSameTest ? '' : ', or rename a test'}.`;
      return `${subject} is claimed ${who}, with different content. ${remedy}`;
    }
    case 'differs': {
      const { expected } = failure;
      const text = snapshot.content.toString();
      const isMisread = /[\0\ufffd]/.test(expected) && !/[\0\ufffd]/.test(text);
      return [
        `${subject} doesn't match. If the change is intended, run with -u.`,
        ...(isMisread ? ['The file seems not to be in UTF-8. Save it as UTF-8.'] : []),
        ...(outputFile ? [`What was received is in ${show(outputFile)}.`] : []),
        '',
        diff().describeDifference(expected, text),
      ].join('\n');
    }
  }
}

function nameOf(test: string): string {
  return test ? `the test "${test}"` : 'an assertion outside any known test';
}
