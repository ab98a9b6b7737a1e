import { dataOf, Problem } from './problem';

const problemOf = (status, error) =>
  dataOf(Promise.resolve({ error, response: new Response(null, { status }) })).catch(
    (thrown) => thrown,
  );

it.each([
  [504, { message: 'Endpoint request timed out' }],
  [502, { code: 'bad_gateway', data: null }],
  [502, '<h1>Bad Gateway</h1>'],
])("leaves a payment in doubt after a proxy's %i with %j", async (status, error) => {
  const problem = await problemOf(status, error);
  expect(problem).toBeInstanceOf(Problem);
  expect(problem.isUncertain).toBe(true);
});

it.each([403, 404])('takes a %i as the lasting answer only from the store', async (status) => {
  expect((await problemOf(status, 'No backend')).isFinal).toBe(false);
  const envelope = { code: 'refused', message: 'No.', data: { status } };
  expect(await problemOf(status, envelope)).toMatchObject({ isFinal: true, message: 'No.' });
});
