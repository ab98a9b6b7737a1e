import type { Rows } from './table';

export const imports: Rows[] = [
  {
    records: () => ({ kind: 'balances' }),
    rows: `
      POST A /imports/{kind}                                        401 403 422 401 422 422`,
  },
];
