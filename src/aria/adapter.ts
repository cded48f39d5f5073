import type { DomainSnapshotAdapter } from '../core/serializer/domain-adapter';
import { captureTree, checkAriaRoot } from './capture/capture';
import { withinDepth } from './depth';
import { matchTree } from './match/match';
import { parseTemplate } from './template/parse';
import { renderTemplate, renderTree } from './template/render';
import type { Template } from './template/template';
import type { AriaTree } from './tree';

/** The adapter behind a matcher, whose name its errors give. */
export function ariaAdapter(matcher: string): DomainSnapshotAdapter<AriaTree, Template> {
  return {
    name: 'aria',
    capture: (received) =>
      withinDepth(matcher, () => captureTree(checkAriaRoot(matcher, received))),
    render: (tree) => withinDepth(matcher, () => renderTree(tree)),
    parseExpected: (text) => parseTemplate(matcher, text),
    // Both sides of the diff are laid out alike, so it marks only what failed.
    match: (tree, template) => ({
      ...withinDepth(matcher, () => matchTree(tree, template)),
      expected: renderTemplate(template),
    }),
  };
}
