import { emitKeypressEvents, type Key } from 'node:readline';
import { Interrupted } from '../cannot-run';

export interface Size {
  columns: number;
  rows: number;
}

export interface Program {
  /** The lines of the screen, which fit the size. */
  draw(size: Size): string[];
  /** Takes a letter, or the name of a key such as `up`. Gives whether to go on. */
  press(key: string): boolean;
}

// The second screen, no cursor, and marks around what is pasted.
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?2004h';
const LEAVE = '\x1b[?2004l\x1b[?25h\x1b[?1049l';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
/** What was typed while the tests ran arrives at once, and is no answer to what is now shown. */
const TYPED_AHEAD_MS = 60;

/** Runs a program on the whole terminal, and gives that back as it was, however it ends. */
export async function takeScreen(program: Program): Promise<void> {
  const { stdin, stdout } = process;
  const removals: (() => void)[] = [];
  let end: (error?: unknown) => void;
  let state: 'starting' | 'shown' | 'pasting' | 'over' = 'starting';

  function guarded<Args extends unknown[]>(action: (...args: Args) => void): typeof action {
    return (...args) => {
      try {
        action(...args);
      } catch (error) {
        end(error);
      }
    };
  }
  function on(
    emitter: NodeJS.EventEmitter,
    event: string,
    action: (...args: never[]) => void,
  ): void {
    const listener = guarded(action) as () => void;
    emitter.on(event, listener);
    removals.push(() => emitter.off(event, listener));
  }
  function start(): void {
    if (state !== 'starting') return;
    state = 'shown';
    draw();
  }
  function draw(): void {
    const lines = program.draw({ columns: stdout.columns || 80, rows: stdout.rows || 24 });
    stdout.write(`\x1b[H${lines.map((line) => `\x1b[2K${line}`).join('\r\n')}\x1b[J`);
  }
  function enter(): void {
    stdin.setRawMode(true);
    stdout.write(ENTER);
  }
  function leave(): void {
    stdout.write(LEAVE);
    stdin.setRawMode(false);
  }
  function suspend(): void {
    leave();
    // The whole job, as Ctrl-Z does: the shell waits for `npx` too.
    process.kill(0, 'SIGTSTP');
    enter();
    draw();
  }
  function press(text: string | undefined, { name, ctrl, meta }: Key): void {
    if (ctrl && (name === 'c' || name === 'd')) end(new Interrupted('SIGINT'));
    else if (state === 'starting' || state === 'over') return;
    else if (name === 'paste-start') state = 'pasting';
    else if (name === 'paste-end') state = 'shown';
    else if (ctrl && name === 'z' && process.platform !== 'win32') suspend();
    else if (state === 'pasting' || ctrl || (meta && name !== 'escape')) return;
    else if (program.press(text && /^[a-z]$/i.test(text) ? text : (name ?? ''))) draw();
    else end();
  }

  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      end = (error) => {
        state = 'over';
        if (error) reject(error);
        else resolve();
      };
      for (const signal of SIGNALS) on(process, signal, () => end(new Interrupted(signal)));
      on(stdin, 'end', () => end(new Interrupted('SIGHUP')));
      // This one stays: a terminal that is gone also fails when it is given back.
      stdin.on('error', () => end(new Interrupted('SIGHUP')));
      on(stdout, 'resize', () => state === 'starting' || draw());
      enter();
      emitKeypressEvents(stdin);
      on(stdin, 'keypress', press);
      stdin.resume();
      // Input is read before an immediate runs, however late the timer is.
      timer = setTimeout(() => setImmediate(guarded(start)), TYPED_AHEAD_MS);
    });
  } finally {
    clearTimeout(timer);
    leave();
    stdin.pause();
    for (const remove of removals) remove();
  }
}
