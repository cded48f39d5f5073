export const aria = (entry: string) => `
import '${entry}';
import { ariaSnapshot, ariaTree, matchAria } from 'snapsmith/aria';
expect.addSnapshotSerializer(ariaTree());
expect(document).toMatchAriaSnapshot();
const polled: Promise<void> = expect.poll(() => document).toMatchAriaInlineSnapshot('- list');
const pass: boolean = matchAria(document.body, ariaSnapshot(document)).pass;
// @ts-expect-error
expect(document).toMatchAriaSnapshot('- list');
// @ts-expect-error
ariaSnapshot(null);
`;
