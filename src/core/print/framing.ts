export const isFramed = (text: string): boolean => text.startsWith('\n') && text.endsWith('\n');

/** The text as a snapshot holds it: one of several lines starts and ends on a line of its own. */
export const frame = (text: string): string => (text.includes('\n') ? `\n${text}\n` : text);

export const unframe = (text: string): string => (isFramed(text) ? text.slice(1, -1) : text);
