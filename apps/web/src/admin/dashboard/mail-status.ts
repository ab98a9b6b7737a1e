import { type Answer, useAnswer } from '../../api/answers';
import { A } from '../../api/client';

export const useMailStatus = (): Answer<{
  mail_provider: 'sendgrid' | 'smtp' | 'mailbox' | 'none';
  pending: number;
  failures: number;
}> => useAnswer(['dashboard', 'mail'], () => A.GET('/notifications/status'));
