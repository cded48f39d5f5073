/** Why a file's snapshots can't be told without running it. The message follows the file's name. */
export class UnreadableFile extends Error {}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
