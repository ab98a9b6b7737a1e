import { SYSTEM } from '@wallet/contracts';
import { changesAfter, eventAfter, instructionFor } from './move.rules';

const GIFT = {
  id: 3,
  status: 'held',
  amount: '25',
  buyerId: 1,
  buyerFirstName: 'Ann',
  message: 'Hi',
};
const RECEIPT = {
  type: 'Posted',
  at: '2030-06-01T00:00:00.000Z',
  debts: [
    { id: 'gift:#2', amount: '9' },
    { id: 'gift:#3', amount: '4' },
  ],
};
const BACK_TO_FUNDING = { do: 'reclassify', from: 'unclaimed_gifts', to: 'funding' };
const CLAW_BACK = { do: 'claw_back', userId: 7, debtId: 'gift:#3' };

it.each([
  {
    step: { do: 'book' },
    instruction: {
      do: 'reclassify',
      type: 'gift',
      from: 'funding',
      to: 'unclaimed_gifts',
      amount: '25',
    },
    changes: { isBooked: true },
    event: { type: 'gift.scheduled' },
  },
  {
    step: { do: 'deliver', userId: 7 },
    instruction: {
      do: 'credit',
      type: 'gift',
      from: 'unclaimed_gifts',
      userId: 7,
      amount: '25',
      lifetimeDays: 30,
    },
    changes: { status: 'delivered', recipientId: 7, deliveredAt: new Date(RECEIPT.at) },
    event: {
      type: 'gift.delivered',
      gift: { recipientId: 7 },
      sender: 'Ann',
      message: 'Hi',
      about: [1],
    },
  },
  {
    step: { do: 'void' },
    instruction: { ...BACK_TO_FUNDING, type: 'gift_reversal', amount: '25' },
    changes: { status: 'voided' },
    event: { type: 'gift.voided', gift: { status: 'voided' }, previousStatus: 'held' },
  },
  {
    step: { do: 'reverse', userId: 7 },
    instruction: { ...CLAW_BACK, type: 'gift_reversal', amount: '25' },
    changes: { status: 'reversed' },
    event: { type: 'gift.reversed', userId: 7, amount: '25', shortfall: '4' },
  },
  {
    step: { do: 'reduce', userId: 7, amount: '15' },
    instruction: { ...CLAW_BACK, type: 'gift_reversal', amount: '15', isPart: true },
    changes: { amount: '10' },
    event: {
      type: 'gift.reduced',
      gift: { amount: '10' },
      userId: 7,
      amount: '15',
      shortfall: '4',
    },
  },
  {
    step: { do: 'reduce', userId: null, amount: '15' },
    instruction: { ...BACK_TO_FUNDING, type: 'gift_reversal', amount: '15' },
    changes: { amount: '10' },
    event: undefined,
  },
])(
  'the step $step has its instruction, changes and event',
  ({ step, instruction, changes, event }) => {
    expect(instructionFor(GIFT, step, 30)).toEqual(instruction);
    expect(changesAfter(GIFT, step, RECEIPT)).toEqual(changes);
    expect([eventAfter(GIFT, { step, actor: SYSTEM }, RECEIPT)]).toMatchObject([event]);
  },
);
