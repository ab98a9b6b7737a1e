import { setImmediate as nextTurn } from 'node:timers/promises';
import { assertOutsideTransaction, currentCorrelationId, runInContext } from './context';

it('keeps pieces of work apart, even while they await the same promise', async () => {
  const shared = runInContext({ correlationId: 'other' }, () => nextTurn());
  const work = (correlationId) =>
    runInContext({ correlationId }, async () => {
      await shared;
      await Promise.reject(new Error('Passing')).catch(() => nextTurn());
      return currentCorrelationId();
    });
  expect(await Promise.all([work('a'), work('b')])).toEqual(['a', 'b']);
  expect(currentCorrelationId()).toBeUndefined();
});

it('knows of a transaction after an await, and not after its work has thrown', async () => {
  const inside = (work) => runInContext({ correlationId: 'a', inTransaction: true }, work);
  const call = () => assertOutsideTransaction('A call was made');
  await expect(inside(() => nextTurn().then(call))).rejects.toThrow('inside a transaction');
  expect(() => inside(call)).toThrow('inside a transaction');
  expect(call).not.toThrow();
});

it('follows timers', async () => {
  const seen = await new Promise((resolve) =>
    runInContext({ correlationId: 'a' }, () => setTimeout(() => resolve(currentCorrelationId()))),
  );
  expect(seen).toBe('a');
});
