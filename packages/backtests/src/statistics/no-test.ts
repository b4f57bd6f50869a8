/** A test that cannot be computed. */
export const NO_TEST = { statistic: null, pValue: null } as const;
