// Bugs that the simulation must catch. Each replaces a piece of the product's source as it is bundled.
export const PLANTED_BUGS = [
  {
    name: 'answer before the append',
    file: 'apps/ledger/src/stream/writer.ts',
    text: 'decided.set(waiting, record);',
    becomes: 'waiting.resolve(outcomeOf(record, command));',
  },
  {
    name: 'forget a refusal',
    file: 'apps/ledger/src/stream/journal.ts',
    text: 'this.recentByKey.set(',
    becomes: "if (record.event.type !== 'Refused') this.recentByKey.set(",
  },
  {
    name: 'forget that a try found the allowance spent',
    file: 'apps/ledger/src/stream/writer.ts',
    text: '[refusalKey, key]',
    becomes: '[key]',
  },
  {
    name: 'skip the revision check',
    file: 'apps/ledger/src/stream/writer.ts',
    text: 'journal.head.position, events, endingOf(journal.head))',
    becomes: 'await store.head(STREAM), events)',
  },
  {
    name: 'undo a claim on time-out',
    file: 'libs/messaging/src/saga/sagas.ts',
    text: "await this.parts.bus.call('ledger.post', command);",
    becomes: `await this.parts.bus.call('ledger.post', command).catch(async (error) => {
      await this.parts.database.transaction(async (transaction) => {
        if (await this.claims.close(transaction, command.key, { keepKey: false }))
          await finish(transaction, subject, { ok: false, refusal: { code: 'timed_out' } });
      });
      throw error;
    });`,
  },
  {
    // The row is written just after the commit, so only a fault at that moment loses it.
    name: 'drop an outbox row',
    file: 'libs/messaging/src/events/outbox.ts',
    text: 'transaction.lastSteps.push(() => this.append(transaction, origin, event));',
    becomes: `transaction.afterCommit.push(() => this.parts.database
      .transaction((own) => this.append(own, origin, event))
      .catch(() => undefined));`,
  },
];
