import { takeScreen } from '../report/full-screen';
import { ReviewScreen } from '../report/review/screen';
import { stylesFor } from '../report/terminal';
import { Session } from './session';
import type { Decisions, Step } from './steps';

/** Steps through the changes on the terminal. `warning` stands above the first. */
export async function askFor(steps: readonly Step[], warning?: string): Promise<Decisions> {
  const session = new Session(steps);
  const screen = new ReviewScreen(session, stylesFor(process.stdout), warning);
  await takeScreen({
    draw: (size) => screen.lines(size),
    press(key) {
      if (session.press(key)) screen.turnPage();
      else screen.scroll(key);
      return !session.isOver;
    },
  });
  return session.decisions;
}
