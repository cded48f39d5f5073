import printCases from './fixtures/print-cases.json';
import ruleCases from './fixtures/rule-cases.json';

export const RECORDED_PAGES = [...printCases, ...ruleCases];

export function body(html: string): HTMLElement {
  document.body.innerHTML = html;
  return document.body;
}

export const lines = (...list: string[]) => list.join('\n');
