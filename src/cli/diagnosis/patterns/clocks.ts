// Times of day in any notation. The day beside a running clock is steady only for now.
import { mapThree, type Three } from '../../sources/snapshot';

const DATE = String.raw`\d{1,4}[-/.]\d\d?[-/.]\d{1,4}`;
const NAME = String.raw`(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|(?:sep|sept|oct|nov|dec)(?:[eo]m?ber)?`;
const DAY = String.raw`(?:${DATE}|\d{4}|\d\d?(?:st|nd|rd|th)?|${NAME}|at)(?:[,._/:T]|[^\S\r\n]){1,3}`;
const CLOCK = String.raw`\d\d?:[0-5]\d(?::\d\d?)?(?!\d)(?:[.,]\d+)?`;
const AFTER_CLOCK = String.raw`[\s,]{0,2}(?:[ap]\.?m\b|${DATE}|(?:19|20)\d\d\b|(?:GMT)?[+-]\d\d:?\d\d(?: \([^)]{1,60}\))?)`;
/** A time of day, with the day and zone that are written around it. */
export const TIME = new RegExp(
  String.raw`(?<![a-z\d])(?:${DAY}){0,5}${CLOCK}(?:${AFTER_CLOCK})*`,
  'gi',
);

export const mayHoldClock = (text: string): boolean => /\d:\d\d/.test(text);

/** The texts with one word for each time on which the runs differ. Nothing if there is none. */
export function withoutRunningClocks(texts: Three<string>): Three<string> | undefined {
  if (!mayHoldClock(texts[1])) return undefined;
  const [first, second] = [texts[1].match(TIME) ?? [], texts[2].match(TIME) ?? []];
  if (first.every((time, at) => time === second[at])) return undefined;
  return mapThree(texts, (text) => {
    let at = -1;
    return text.replace(TIME, (time) => (first[++at] === second[at] ? time : '[Time]'));
  });
}
