import type { Rows } from './table';

export const server: Rows[] = [
  {
    rows: `
      GET root /healthz                                             200 200 200 200 200 200
      GET root /readyz                                              200 200 200 200 200 200
      GET root /metrics                                             401 403 200 200 401 200
      GET A /clock                                                  401 403 403 200 401 200
      POST A /clock/confirm                                         401 403 403 401 200 200
      GET A /set_aside                                              401 403 403 200 401 200
      POST A /set_aside/retry                                       401 403 403 401 200 200
      GET A /doctor                                                 401 403 403 200 401 200
      GET A /restore                                                401 403 200 200 401 200
      POST A /restore/resume                                        401 403 403 401 200 200
      GET root /wp-json                                             200 200 200 200 200 200
      GET C /                                                       200 200 200 200 200 200
      GET P /                                                       200 200 200 200 200 200
      GET A /                                                       200 200 200 200 200 200
      GET C /store                                                  200 200 200 200 200 200`,
  },
];
