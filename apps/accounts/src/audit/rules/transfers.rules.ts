import type { AuditRules } from './audit-action';

export const transfersRules: AuditRules = {
  'code_block.cleared': ({ wrongGuesses }) => ({
    action: 'customer.code_block_cleared',
    before: { wrong_guesses: wrongGuesses },
    after: { wrong_guesses: 0 },
  }),
};
