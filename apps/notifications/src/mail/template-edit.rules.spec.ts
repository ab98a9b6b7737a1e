import { applyChange, UNEDITED } from './template-edit.rules';
import { TEMPLATES } from './templates';

const { transfer_sent: receipt, account_code: code } = TEMPLATES;
const EDITED = { subject: 'Sent', body: null, enabled: false };

test.each([
  [{ body: 'One\r\ntwo' }, { ...EDITED, body: 'One\ntwo' }],
  [{ subject: receipt.subject }, { ...EDITED, subject: null }],
  [{ reset: true }, UNEDITED],
  [
    { reset: true, enabled: false },
    { ...UNEDITED, enabled: false },
  ],
])('the change %j', (change, value) => {
  expect(applyChange(receipt, EDITED, change)).toEqual({ ok: true, value });
});

test.each([{ enabled: false }, { body: 'No code' }, { subject: '{{code}}' }])(
  'a mail with a code refuses %j',
  (change) => {
    const { refusal } = applyChange(code, UNEDITED, change);
    expect(Object.keys(refusal.params)).toEqual(Object.keys(change));
  },
);
