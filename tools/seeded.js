/**
 * fast-check's parameters for a property test. A failure prints its seed, `SEED` replaces it, and
 * `EFFORT` multiplies the number of cases.
 */
export const seeded = (cases) => ({
  seed: Number(process.env.SEED ?? 20300101),
  numRuns: Math.ceil(cases * Number(process.env.EFFORT ?? 1)),
});
