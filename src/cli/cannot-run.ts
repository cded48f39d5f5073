/** Why a command couldn't do its work. The message is for the user, and the exit code is 2. */
export class CannotRun extends Error {}

/** The user stopped the command, and it has stopped the runner. */
export class Interrupted extends Error {
  constructor(readonly signal: NodeJS.Signals) {
    super(`stopped by ${signal}`);
  }
}
