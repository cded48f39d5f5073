const MAX_ENTRIES = 5000;
const MAX_LENGTH = 2000;

/** Remembers the answers about attribute values, which repeat from test to test. */
export function cached<Answer>(answerFor: (text: string) => Answer): (text: string) => Answer {
  const known = new Map<string, Answer>();
  return (text) => {
    if (text.length > MAX_LENGTH) return answerFor(text);
    if (!known.has(text)) {
      if (known.size >= MAX_ENTRIES) known.clear();
      known.set(text, answerFor(text));
    }
    return known.get(text) as Answer;
  };
}
