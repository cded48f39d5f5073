/** Our file matchers that registered serializers don't reach, and the option that takes masks. */
export const MASKS_OPTION: Readonly<Record<string, string | undefined>> = {
  toJsonSnapshot: 'redactions',
  toYamlSnapshot: 'redactions',
  toMarkdownSnapshot: 'redactions',
  toMatchJsonFile: 'normalizers',
  toMatchTextFile: 'normalizers',
};

export const FILE_MATCHERS = Object.keys(MASKS_OPTION);

/** The message of a failure that the file store has recorded for the doctor. */
export const FILE_MISMATCH = /\bto\w+\(\): the snapshot .* (?:doesn't match\.|is missing, )/;
