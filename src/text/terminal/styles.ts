// Reads a terminal's colour codes as the styles that they leave in effect, named as chalk does.
import { COLOR_CODE, LINK_CODE } from '../../shapes/escape-codes';

/** A stretch of one line, and how it looks: `{ text: 'failed', styles: ['bold', 'red'] }`. */
export interface StyledText {
  text: string;
  styles: string[];
}

const COLORS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const PALETTE = [...COLORS, 'gray', ...COLORS.slice(1).map((name) => `${name}Bright`)];

const EFFECTS = [
  { name: 'bold', on: [1], off: 22 },
  { name: 'dim', on: [2], off: 22 },
  { name: 'italic', on: [3], off: 23 },
  { name: 'underline', on: [4], off: 24 },
  { name: 'doubleUnderline', on: [21], off: 24 },
  { name: 'blink', on: [5, 6], off: 25 },
  { name: 'inverse', on: [7], off: 27 },
  { name: 'hidden', on: [8], off: 28 },
  { name: 'strikethrough', on: [9], off: 29 },
  { name: 'overline', on: [53], off: 55 },
];

/** What can be coloured, by the tens of its codes: 31 is red text, 41 a red background. */
const LAYERS: Record<number, string> = { 3: '', 4: 'bg', 5: 'underline' };

function colorName(prefix: string | undefined, color: string): string {
  return prefix ? prefix + color.charAt(0).toUpperCase() + color.slice(1) : color;
}

/** The source of a RegExp for every name but a link's. */
export function anyStyleName(): string {
  const colors = Object.values(LAYERS).flatMap((prefix) =>
    [...PALETTE, '#[\\da-f]{6}'].map((color) => colorName(prefix, color)),
  );
  return [...EFFECTS.map(({ name }) => name), ...colors, 'code[\\d:]+'].join('|');
}

export const LINK = 'hyperlink';

/** The styles in effect, each under what it replaces: a colour under its layer. */
type State = Map<string | number, string>;

function hex(channels: number[]): string {
  return `#${channels.map((channel) => Math.min(channel, 255).toString(16).padStart(2, '0')).join('')}`;
}

/** One of the 256 colours: the palette, a cube of 6 × 6 × 6, then greys. */
function indexedColor(index: number): string {
  if (index >= 232) return hex(Array<number>(3).fill(8 + (index - 232) * 10));
  const steps = [36, 6, 1].map((size) => Math.floor((index - 16) / size) % 6);
  return PALETTE[index] ?? hex(steps.map((step) => step && 55 + step * 40));
}

/** Takes the rest of `38;5;214` or `38;2;255;175;0` from `numbers`. */
function takeColor(numbers: number[]): string {
  if (numbers.shift() === 5) return indexedColor(numbers.shift() ?? 0);
  return hex([0, 0, 0].map(() => numbers.shift() ?? 0));
}

function setColor(state: State, layer: number, color: string): void {
  state.set(layer, colorName(LAYERS[layer], color));
}

/** Applies the first of `numbers`, and takes away those that it used. */
function applyNext(state: State, numbers: number[]): void {
  const code = numbers.shift() ?? 0;
  const [tens, ones] = [Math.floor(code / 10), code % 10];
  const effects = EFFECTS.filter(({ on, off }) => on.includes(code) || off === code);
  if (code === 0) {
    for (const key of state.keys()) if (key !== LINK) state.delete(key);
  } else if (effects.length > 0) {
    if (code === 24) state.delete('underlineShape');
    for (const { name, off } of effects) {
      if (code === off) state.delete(name);
      else state.set(name, name);
    }
  } else if (tens in LAYERS && ones === 9) state.delete(tens);
  else if (tens in LAYERS && ones === 8) setColor(state, tens, takeColor(numbers));
  else if (tens === 3 || tens === 4) setColor(state, tens, indexedColor(ones));
  else if ((tens === 9 || tens === 10) && ones < 8)
    setColor(state, tens - 6, indexedColor(ones + 8));
  // An unknown code lasts until a reset.
  else state.set(`code${code}`, `code${code}`);
}

/** Applies a parameter with colons: `38:5:214`, `38:2::255:175:0`, or the curly underline `4:3`. */
function applyGroup(state: State, [code = 0, kind = 0, ...rest]: number[]): void {
  if (code !== 4) return applyNext(state, [code, kind, ...rest.slice(-3)]);
  applyNext(state, [24]);
  if (kind > 2) state.set('underlineShape', `code4:${kind}`);
  else if (kind > 0) applyNext(state, [kind === 1 ? 4 : 21]);
}

function applyCode(state: State, code: string): void {
  if (code[1] === ']') {
    // `\x1b]8;id=1;https://example.com\x07`, where only the target shows.
    const target = code.slice(code.indexOf(';', 4) + 1, code.endsWith('\x1b\\') ? -2 : -1);
    if (target === '') state.delete(LINK);
    else state.set(LINK, `${LINK} to="${target.replaceAll('"', '%22')}"`);
    return;
  }
  // Splits `1;38:5:214;4;7` before and after each parameter with colons.
  for (const part of code.slice(2, -1).split(/;(?=\d*:)|(?<=:\d*);/)) {
    const numbers = part.split(/[;:]/).map(Number);
    if (part.includes(':')) applyGroup(state, numbers);
    else while (numbers.length > 0) applyNext(state, numbers);
  }
}

// `\x1b[>4;2m` sets a mode of the keyboard, and no style.
const CODE_OR_LINE_END = new RegExp(`((?!..[\\d;:]*[<-?])${COLOR_CODE}|${LINK_CODE}|\\r?\\n)`);

/** Splits a text at its codes, which go, and its line ends, which have no style. */
export function readStyles(text: string): StyledText[] {
  const state: State = new Map();
  const pieces: StyledText[] = [];
  text
    .replaceAll('\x9b', '\x1b[')
    .split(CODE_OR_LINE_END)
    .forEach((part, index) => {
      const isText = index % 2 === 0;
      if (!isText && part.startsWith('\x1b')) applyCode(state, part);
      else if (part) pieces.push({ text: part, styles: isText ? [...state.values()].sort() : [] });
    });
  return pieces;
}

/** Whether a space looks otherwise in these styles. A red or bold one doesn't. */
export function showsOnSpaces(styles: readonly string[]): boolean {
  return styles.some((style) => /^(?:bg|code|hyperlink)|(?:line|inverse|through)$/.test(style));
}
