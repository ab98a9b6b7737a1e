import { customer, wallet } from '../src/harness';

it('exports a customer, and erases them only when told --yes', async () => {
  const { id, email } = await customer({ first_name: 'Annabel' });

  expect((await wallet(['customers', 'erase', email])).stderr).toContain('--yes');
  const { stdout } = await wallet(['customers', 'export', email]);
  expect(JSON.parse(stdout).profile).toMatchObject({ email, first_name: 'Annabel' });

  const erased = await wallet(['customers', 'erase', email, '--yes', '--format=json']);
  expect(erased.status).toBe(0);
  expect(JSON.parse(erased.stdout)).toMatchObject({ user_id: id, status: 'erased' });
});
