import { type Answer, useAnswer } from '../api/answers';
import type { Reply } from '../api/problem';
import { WALLET } from '../session/places';

/** The demo's server marks its page. No other store has the routes below. */
export const IS_DEMO = document.querySelector('meta[name="wallet-demo"]') !== null;

export const MAILBOX = `${WALLET}/demo-mailbox`;

const REFRESH_MS = 1500;

export interface DemoLogin {
  readonly name: string;
  readonly login: string;
  readonly password: string;
  readonly isStaff: boolean;
}

export interface Mail {
  readonly id: string;
  readonly to?: string;
  readonly subject?: string;
  readonly sentAt?: string;
  readonly text: string;
  readonly code?: string;
  readonly link?: string;
}

/** These routes are not part of the API, so the typed client does not know them. */
async function get<Data>(path: string): Reply<Data> {
  const response = await fetch(`/demo/${path}`);
  return { response, data: response.ok ? ((await response.json()) as Data) : undefined };
}

export const useDemoLogins = (): Answer<DemoLogin[]> =>
  useAnswer(['demo', 'logins'], () => get<DemoLogin[]>('logins'), { enabled: IS_DEMO });

export const useMails = (): Answer<Mail[]> =>
  useAnswer(['demo', 'mails'], () => get<Mail[]>('mails'), { refreshMs: REFRESH_MS });
