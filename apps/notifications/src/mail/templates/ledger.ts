import { letter, type Templates } from '../template';

export const LEDGER_TEMPLATES = {
  ledger_head: {
    title: 'Daily head of the ledger',
    sample: { head: '1204:5fc844eaTq0vKx', events: '1204' },
    subject: 'The ledger of {{store}} has reached event {{events}}',
    body: letter(
      'Keep this mail. It needs no action, and lets you find out later whether any of the first {{events}} events in the ledger of {{store}} has been removed or changed.',
    ),
    postscript: 'To check, run: wallet verify --head={{head}}',
  },
} satisfies Templates;
