/** The places `step × n + offset` among siblings, which count from 1. */
interface Formula {
  step: number;
  offset: number;
}

/** What a pseudo-class such as `:nth-last-of-type(2n+1)` asks of an element's place. */
export interface Position {
  isOfType: boolean;
  fromStart: Formula;
  fromEnd: Formula;
}

const ANY: Formula = { step: 1, offset: 0 };
const FIRST: Formula = { step: 0, offset: 1 };

export function parsePosition(pseudoClass: string, argument: string): Position | undefined {
  const [, kind, among] =
    /^(first|last|only|nth|nth-last)-(child|of-type)$/.exec(pseudoClass) ?? [];
  if (!kind) return undefined;
  const formula = kind.startsWith('nth') ? parseFormula(argument) : FIRST;
  return {
    isOfType: among === 'of-type',
    fromStart: kind.endsWith('last') ? ANY : formula,
    fromEnd: kind.endsWith('last') || kind === 'only' ? formula : ANY,
  };
}

/** Reads `2n+1`, `-n+3`, `odd` or `4`. */
function parseFormula(text: string): Formula {
  const plain = text.toLowerCase().replace(/\s/g, '').replace('odd', '2n+1').replace('even', '2n');
  const [factor = '', offset] = plain.includes('n') ? plain.split('n') : ['0', plain];
  return { step: Number(/\d/.test(factor) ? factor : `${factor}1`), offset: Number(offset) };
}

export function formulaHolds({ step, offset }: Formula, place: number): boolean {
  const distance = place - offset;
  return step === 0 ? distance === 0 : distance % step === 0 && distance / step >= 0;
}
