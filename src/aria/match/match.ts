import { sharedSettings } from '../../core/options/settings';
import { renderTemplate } from '../template/render';
import type { ChildrenMode, Template } from '../template/template';
import type { AriaTree } from '../tree';
import { Matching, siblingLists } from './matching';
import { mergeTemplate } from './merge';

export interface AriaMatch {
  pass: boolean;
  /** The template with only what fails rewritten from the element. `-u` stores this text. */
  resolved: string;
}

export function matchTree(tree: AriaTree, template: Template): AriaMatch {
  const { ariaChildren = 'contain', ariaStates } = sharedSettings<{
    ariaChildren: ChildrenMode;
    ariaStates: 'contain' | 'equal';
  }>();
  const matching = Matching.atRoot(ariaChildren, ariaStates === 'equal');
  const pass =
    template.children.length === 0
      ? tree.length === 0 || template.mode?.value === 'contain'
      : siblingLists(tree).some((list) => matching.listHolds(template, list));
  if (!pass) template.brokenRegexes?.find(({ text }) => !hasText(tree, text))?.fail();
  return {
    pass,
    resolved: renderTemplate(pass ? template : mergeTemplate(template, tree, matching)),
  };
}

function hasText(tree: AriaTree, text: string): boolean {
  return tree.some((child) =>
    typeof child === 'string'
      ? child === text
      : Object.values(child.properties).includes(text) || hasText(child.children, text),
  );
}
