import { letter, optional, orNull, SAMPLE_LINK, type Templates } from '../template';

const SAMPLE = { amount: '2500', sender: orNull('Jane'), message: orNull('Happy birthday!') };
const SENT =
  '{{#if sender}}{{sender}}{{else}}Someone{{/if}} has sent you a gift of {{amount}} to spend at {{store}}.';
const MESSAGE = '{{#if message}}Their message: {{message}}{{/if}}';

export const GIFT_TEMPLATES = {
  gift_received: {
    title: 'Gift received',
    sample: SAMPLE,
    subject: 'You have received a gift of {{amount}} at {{store}}',
    body: letter(SENT, MESSAGE, 'It is in your wallet now.'),
  },
  gift_held: {
    title: 'Gift waiting to be claimed',
    sample: { ...SAMPLE, code: '7KQ2M-X9D4T-B6WNC-R3HZP', link: SAMPLE_LINK },
    essential: true,
    button: 'Claim your gift',
    subject: 'A gift of {{amount}} is waiting for you at {{store}}',
    body: letter(
      SENT,
      MESSAGE,
      '{{#if registerLink}}Register in the shop with this email address. The gift goes into your wallet once you have confirmed the address.{{else}}Create an account with this email address, and the gift goes into your wallet.{{/if}}',
      '{{registerLink}}',
      '{{#if registerLink}}Your wallet is at {{/if}}{{link}}',
      'If you have an account already, under any address, redeem this code there. It works once.',
      '{{code}}',
    ),
  },
  gift_needs_proof: {
    title: 'Gift waiting for an account to be confirmed',
    sample: { amount: '2500', link: SAMPLE_LINK },
    essential: true,
    button: 'The account is mine',
    subject: 'Confirm your account at {{store}} to receive a gift of {{amount}}',
    body: letter(
      'A gift of {{amount}} is waiting for this email address, and an account at {{store}} has recently been given the address. If that account is yours, confirm it and the gift goes into its wallet.',
      '{{link}}',
      'If you have no account at {{store}} with this address, do not confirm: the gift would go to a stranger. It stays safe while you do nothing. To get it, redeem the code from our other mail about this gift in an account under another address, or contact {{store}}.',
    ),
  },
  gift_reversed: {
    title: 'Gift taken back',
    sample: { amount: '2500', shortfall: orNull('500'), ...optional({ expired: '1000' }) },
    subject: '{{amount}} of a gift was taken back at {{store}}',
    body: letter(
      'A gift that you received was refunded or cancelled in the shop, so {{amount}} has been taken back.',
      '{{#if expired}}{{expired}} of it had expired unspent, and was not taken a second time.{{/if}}',
      '{{#if shortfall}}Your wallet could not cover {{shortfall}} of it. That will come out of the next money you receive.{{/if}}',
    ),
  },
} satisfies Templates;
