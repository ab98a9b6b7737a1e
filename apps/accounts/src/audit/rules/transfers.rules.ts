import type { AuditRules } from './audit-action';

export const transfersRules: AuditRules = {
  'code_block.cleared': ({ actor, userId, wrongGuesses }) => ({
    actor,
    action: 'customer.code_block_cleared',
    userId,
    before: { wrong_guesses: wrongGuesses },
    after: { wrong_guesses: 0 },
  }),
};
