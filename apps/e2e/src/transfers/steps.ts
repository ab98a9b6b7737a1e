import { A, admin, type Answer, P, succeeded } from '../harness';

/** Staff need no code. */
export const sendFor = (sender, recipient, amount, options?) =>
  admin.post(
    `${P}/transfers`,
    { sender_id: sender.id, recipient_email: recipient.email, amount },
    options,
  );

export const approve = ({ id }) =>
  succeeded(admin.put(`${A}/customers/${id}/kyc`, { status: 'approved', notify: false }));

export const balances = (...customers) => Promise.all(customers.map((each) => each.balance()));

export const atOnce = (count: number, call: (index: number) => Promise<Answer>) =>
  Promise.all(Array.from({ length: count }, (_, index) => call(index)));

/** Such as "422 invalid_otp", or "200". */
export const verdict = ({ status, body }: Answer) =>
  status < 300 ? `${status}` : `${status} ${body.code}`;

/** How many answers had each verdict. */
export function tally(answers: Answer[]) {
  const counts = {};
  for (const answer of answers) counts[verdict(answer)] = (counts[verdict(answer)] ?? 0) + 1;
  return counts;
}

export const otherThan = (code: string, offset = 0) =>
  String((Number(code) + 1 + offset) % 1e6).padStart(6, '0');
