/** Our file matchers that registered serializers don't reach, and the option that takes masks. */
export const MASKS_OPTION: Readonly<Record<string, string | undefined>> = {
  toJsonSnapshot: 'redactions',
  toYamlSnapshot: 'redactions',
  toMarkdownSnapshot: 'redactions',
  toMatchJsonFile: 'normalizers',
  toMatchTextFile: 'normalizers',
};

/** The message of a failure that the file store has told the probe of. */
export const FILE_MISMATCH = /\bto\w+\(\): the snapshot .* (?:doesn't match\.|is missing, )/;
