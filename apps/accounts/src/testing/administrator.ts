/** The variables that give a new store its first administrator. */
export const ADMIN = {
  WALLET_ADMIN_EMAIL: 'Ada@example.com',
  WALLET_ADMIN_PASSWORD: 'a long password',
};
