/** For `addHelpText('after', …)`. Each line is what follows `wallet`. */
export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  wallet ${line}`).join('\n')}`;
