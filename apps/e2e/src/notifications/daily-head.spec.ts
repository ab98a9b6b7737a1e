import {
  A,
  admin,
  clock,
  customer,
  DAY,
  finalMailsTo,
  HOUR,
  nextMail,
  settings,
  succeeded,
  uniqueEmail,
  webhookReceiver,
} from '../harness';

test('the head goes out once a day, and a ledger without its event does not verify', async () => {
  const owner = uniqueEmail('owner');
  await customer({ balance: 5 });
  await settings({ store: { admin_email: owner } });
  const receiver = await webhookReceiver(['ledger.daily_head']);
  const verify = (head) => succeeded(admin.get(`${A}/ledger/verify`, { query: { head } }));

  await clock.advance(DAY);

  const { head, events } = (await receiver.next({ event: 'ledger.daily_head' })).body;
  expect((await nextMail(owner, 'ledger_head')).text).toContain(`wallet verify --head=${head}`);
  expect(await verify(head)).toMatchObject({ ok: true });
  expect(await verify(head.replace(/^\d+/, events + 1_000_000))).toMatchObject({
    problems: [{ kind: 'cut_tail' }],
  });

  const sent = (await finalMailsTo(owner, 'ledger_head')).length;
  await clock.advance(2 * HOUR);
  expect(await finalMailsTo(owner, 'ledger_head')).toHaveLength(sent);
});
