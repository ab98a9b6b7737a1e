import { A, admin, succeeded, webhookReceiver } from '../../harness';
import type { Rows } from './table';

export const notifications: Rows[] = [
  {
    records: () => ({ id: 'gift_received' }),
    body: ({ email }) => ({ preview: true, to: email }),
    rows: `
      GET A /email_templates                                        401 403 200 200 401 200
      GET A /email_templates/{id}                                   401 403 200 200 401 200
      PUT A /email_templates/{id}                                   401 403 403 401 200 200
      GET A /notifications                                          401 403 200 200 401 200
      GET A /notifications/status                                   401 403 200 200 401 200
      POST A /notifications/test                                    401 403 403 401 200 200`,
  },
  {
    records: async () => {
      const { id } = await webhookReceiver(['kyc.*']);
      const ping = await succeeded(admin.post(`${A}/webhooks/${id}/ping`));
      return { id, delivery_id: ping.id };
    },
    rows: `
      GET A /webhook_events                                         401 403 403 200 401 200
      GET A /webhooks                                               401 403 403 200 401 200
      POST A /webhooks                                              401 403 403 401 400 400
      GET A /webhooks/{id}                                          401 403 403 200 401 200
      PATCH A /webhooks/{id}                                        401 403 403 401 200 200
      GET A /webhooks/{id}/deliveries                               401 403 403 200 401 200
      GET A /webhooks/{id}/deliveries/{delivery_id}                 401 403 403 200 401 200`,
  },
  {
    records: () => ({ id: 999_999_998, delivery_id: 1 }),
    rows: `
      POST A /notifications/resend                                  401 403 403 401 202 202
      POST A /webhooks/{id}/ping                                    401 403 403 401 404 404
      POST A /webhooks/{id}/rotate                                  401 403 403 401 404 404
      POST A /webhooks/{id}/deliveries/{delivery_id}/redeliver      401 403 403 401 404 404
      DELETE A /webhooks/{id}                                       401 403 403 401 404 404`,
  },
];
