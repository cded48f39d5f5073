const LINK =
  /^(?:for|htmlFor|form|list|headers|popovertarget|(?:xlink:)?href|aria-(?:activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns))$/i;

/** Whether the attribute points at the id of another element. */
export const isLink = (attribute: string): boolean => LINK.test(attribute);

/** Whether this value of the attribute is an id or a list of them, and not data or a test id. */
export function holdsIds(attribute: string, value: string): boolean {
  if (/href$/i.test(attribute)) return value.startsWith('#');
  return (
    isLink(attribute) || /^(?:id|name|nativeID|data-(?!test).*(?:-id|uid|target))$/.test(attribute)
  );
}
