import { CURSOR_CONTROL, mayOverwrite } from '../../shapes/escape-codes';
import { checkOptions } from '../../core/options/checks';
import { anEdition, type EditionOption } from '../../core/options/edition';
import { toSerializer } from '../../core/serializer/to-serializer';
import type { Serializer } from '../../core/serializer/serializer';
import { Screen } from './screen';

const CONTROL = new RegExp(CURSOR_CONTROL, 'g');

const ERASED = ['after', 'before', 'all'] as const;

/** Carries out `\x1b[2K` and the like, where `K` is the command and `2` its parameters. */
function runSequence(screen: Screen, command: string, parameters: string): void {
  if (/^[<-?]/.test(parameters)) return;
  const [first = 0, second = 0] = parameters.split(';').map((digits) => Number(digits) || 0);
  const count = Math.max(1, first);
  if ('EF'.includes(command)) screen.toColumn(0);
  if ('AF'.includes(command)) screen.moveDown(-count);
  else if ('BE'.includes(command)) screen.moveDown(count);
  else if ('CD'.includes(command)) screen.moveRight(command === 'C' ? count : -count);
  else if ('Hf'.includes(command)) screen.toPosition(count - 1, Math.max(1, second) - 1);
  else if (command === 'G') screen.toColumn(count - 1);
  else if (command === 'K') screen.eraseInRow(ERASED[first] ?? 'after');
  else if (command === 'J' && first === 0) screen.eraseBelow();
  else if (command === 'J' && first === 2) screen.clear();
  else if (command === 's') screen.save();
  else if (command === 'u') screen.restore();
}

function run(screen: Screen, { 0: control, 1: parameters, 2: command }: RegExpExecArray): void {
  if (command) runSequence(screen, command, parameters!);
  else if (control.endsWith('\n')) screen.newLine();
  else if (control.endsWith('\r')) screen.toColumn(0);
  else if (control === '\b') screen.moveRight(-1);
  else if (control === '\x1b7') screen.save();
  else if (control === '\x1b8') screen.restore();
  else if (control === '\x1bM') screen.moveDown(-1);
  else if (control === '\x1bc') screen.clear();
}

function finalScreen(text: string): string {
  const screen = new Screen();
  let read = 0;
  for (const control of text.matchAll(CONTROL)) {
    screen.write(text.slice(read, control.index), /^[\r\n]/.test(control[0]));
    run(screen, control);
    read = control.index + control[0].length;
  }
  screen.write(text.slice(read), true);
  return String(screen);
}

/** The part of `commandOutput` that leaves what a terminal would show in the end. */
export function removeOverwritten(options: EditionOption = {}): Serializer {
  checkOptions('commandOutput', options, { edition: anEdition });
  return toSerializer({
    name: 'commandOutput',
    // After `printColors`, and before any `stripAnsi`, which would take away the cursor's moves.
    stage: 'place',
    clean: (text) => (mayOverwrite(text) ? finalScreen(text) : text),
  });
}
