import { Type } from '@sinclair/typebox';

export const Health = Type.Object({ status: Type.Literal('ok') });
export const Readiness = Type.Object({
  status: Type.Union([Type.Literal('ok'), Type.Literal('degraded')]),
  silent: Type.Optional(Type.Array(Type.String())),
  clock: Type.Optional(
    Type.String({ description: 'What is wrong with the clock, and what to do.' }),
  ),
});

export const ClockState = Type.Object({
  store_time: Type.String({ format: 'date-time' }),
  machine_time: Type.String({ format: 'date-time' }),
  ledger_time: Type.String({ format: 'date-time' }),
  problem: Type.Union([Type.String(), Type.Null()]),
});

export const DeadLetters = Type.Object({
  total: Type.Integer(),
  events: Type.Array(
    Type.Object({
      consumer: Type.String({ examples: ['notifications.transfer-mails.ledger'] }),
      position: Type.Integer(),
      failed_at: Type.String({ format: 'date-time' }),
      error: Type.String(),
    }),
    { description: 'The oldest 100 of each service.' },
  ),
});

export const Retried = Type.Object({ handled: Type.Integer(), failed: Type.Integer() });
