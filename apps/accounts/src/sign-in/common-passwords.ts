import type { ZxcvbnFactory } from '@zxcvbn-ts/core';

/** zxcvbn's scores of 0 and 1 mean that a million guesses find the password. */
const LOWEST_SCORE = 2;

/** Only this much is checked: the cost grows faster than the length, and anybody can register. */
const CHECKED_CHARACTERS = 32;

let estimator: Promise<ZxcvbnFactory> | undefined;

/** The word lists are loaded on first use, so that they do not slow every start. */
async function loadEstimator(): Promise<ZxcvbnFactory> {
  const [core, { dictionary, adjacencyGraphs }] = await Promise.all([
    import('@zxcvbn-ts/core'),
    import('@zxcvbn-ts/language-common'),
  ]);
  return new core.ZxcvbnFactory({
    dictionary,
    graphs: adjacencyGraphs,
    maxLength: CHECKED_CHARACTERS,
    l33tMaxSubstitutions: 20,
  });
}

/** True for well-known passwords, slight variations of them, repeats and keyboard patterns. */
export async function isCommonPassword(password: string): Promise<boolean> {
  estimator ??= loadEstimator();
  return (await estimator).check(password).score < LOWEST_SCORE;
}
