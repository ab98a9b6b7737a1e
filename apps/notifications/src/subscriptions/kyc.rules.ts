import { mail, type NotificationRules, webhook } from './notification';

/** A webhook leaves the store, so it holds nothing from the documents. */
export const kycRules: NotificationRules = {
  'kyc.submitted': ({ type, id, userId, email, about }, { at }) => {
    const facts = { customer: email, submissionId: String(id) };
    return [
      webhook(type, { id, user_id: userId, status: 'pending', timestamp: at }, userId),
      mail('kyc_submitted', 'store', facts, { about }),
    ];
  },
  'kyc.approved': ({ type, id, userId, notify }, { at }) => {
    if (!notify) return [];
    return [
      mail('kyc_approved', { userId }, {}),
      webhook(type, { id, user_id: userId, status: 'approved', timestamp: at }, userId),
    ];
  },
  'kyc.rejected': ({ type, id, userId, notify, note }, { at }) => {
    if (!notify) return [];
    return [
      mail('kyc_rejected', { userId }, { note }),
      webhook(type, { id, user_id: userId, status: 'rejected', timestamp: at }, userId),
    ];
  },
};
