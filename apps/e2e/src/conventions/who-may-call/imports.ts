import type { Rows } from './table';

export const imports: Rows[] = [
  {
    records: () => ({ kind: 'balances' }),
    rows: `
      POST A /imports/{kind}                                        401 403 400 401 400 400`,
  },
];
