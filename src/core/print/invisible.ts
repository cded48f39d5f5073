const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

/** For a message, never for stored text. `signs` has the characters with a sign of their own. */
export function showInvisible(text: string, signs: Record<string, string> = {}): string {
  return text.replace(INVISIBLE, (character) => signs[character] ?? escapeCharacter(character));
}

/** As JavaScript would write it: a no-break space gives `\u{a0}`. */
export function escapeCharacter(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}
