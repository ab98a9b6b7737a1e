import { A, admin, customer, C, succeeded } from '../../harness';
import type { Rows } from './table';

export const accounts: Rows[] = [
  {
    rows: `
      POST C /register                                              400 400 400 400 400 400
      POST C /verify_email                                          400 400 400 400 400 400
      POST C /confirm_mailbox                                       400 400 400 400 400 400
      POST C /password_reset                                        400 400 400 400 400 400
      POST C /password_reset/confirm                                400 400 400 400 400 400
      POST C /contact_change/preview                                400 400 400 400 400 400
      POST C /contact_change/confirm                                400 400 400 400 400 400
      POST C /setup                                                 400 400 400 400 400 400
      POST C /login                                                 400 400 400 400 400 400
      GET root /wp-admin/admin-ajax.php                             400 400 400 400 400 400
      GET root /my-account/login-link                               400 400 400 400 400 400
      POST root /my-account/login-link                              400 400 400 400 400 400
      GET C /me                                                     401 200 200 403 403 403
      PATCH C /me                                                   401 200 200 403 403 403
      GET A /audit_log                                              401 403 200 200 401 200
      GET A /settings                                               401 403 403 200 401 200
      PATCH A /settings                                             401 403 403 401 200 200`,
  },
  {
    records: () => ({ shop_user_id: 999_999_998 }),
    rows: `
      GET A /waiting_links                                          401 403 200 200 401 200
      POST A /waiting_links/{shop_user_id}/mail                     401 403 404 401 404 404
      POST A /waiting_links/{shop_user_id}/confirm                  401 403 400 401 400 400`,
  },
  {
    records: ({ id }) => ({ id }),
    rows: `
      GET A /customers                                              401 403 200 200 401 200
      POST A /customers                                             401 403 400 401 400 400
      GET A /customers/{id}                                         401 403 200 200 401 200
      PATCH A /customers/{id}                                       401 403 200 401 200 200
      POST A /customers/{id}/login_link                             401 403 201 401 201 201
      DELETE A /customers/{id}/link_logins                          401 403 204 401 204 204
      POST A /customers/{id}/link                                   401 403 400 401 400 400
      GET A /customers/{id}/contact_change                          401 403 200 200 401 200
      POST A /customers/{id}/contact_change/confirm                 401 403 409 401 409 409
      DELETE A /customers/{id}/contact_change                       401 403 200 401 200 200
      GET A /customers/{id}/export                                  401 403 200 200 401 200`,
  },
  {
    records: async () => ({ id: (await customer()).id }),
    rows: `
      POST A /customers/{id}/erase                                  401 403 202 401 202 202`,
  },
  {
    records: async () => ({ id: (await customer()).id }),
    rows: `
      GET A /customers/{id}/merge                                   401 403 400 400 401 400
      POST A /customers/{id}/merge                                  401 403 400 401 400 400`,
  },
  {
    records: () => succeeded(admin.post(`${A}/api_keys`, { description: 'Spare', scope: 'read' })),
    rows: `
      GET A /api_keys                                               401 403 403 200 401 200
      POST A /api_keys                                              401 403 403 401 400 400
      DELETE A /api_keys/{id}                                       401 403 403 401 200 404`,
  },
  {
    records: (owner) => succeeded(owner.post(`${C}/application_passwords`, { name: 'Script' })),
    rows: `
      GET C /application_passwords                                  401 200 200 403 403 403
      POST C /application_passwords                                 401 400 400 403 403 403
      DELETE C /application_passwords/{id}                          401 404 404 403 403 403
      DELETE C /application_passwords                               401 200 200 403 403 403
      POST C /logout                                                401 200 200 403 403 403`,
  },
];
