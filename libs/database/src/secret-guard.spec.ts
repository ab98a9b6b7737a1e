import { Keyring, StartupError } from '@wallet/platform';
import { guardSecrets, secretGuardStorage } from './secret-guard';
import { testDatabase } from './testing';

const [OLD, NEW] = ['o'.repeat(32), 'n'.repeat(32)];

test('a store starts only with every secret that it has used, and keeps none of them', async () => {
  const database = await testDatabase([secretGuardStorage]);
  const startWith = (...secrets) => guardSecrets(database, new Keyring(secrets));
  try {
    await startWith(OLD);
    await expect(startWith(NEW)).rejects.toThrow(StartupError);
    // The refused start must not have left its secret behind as one that is needed.
    await startWith(OLD);

    await startWith(NEW, OLD);
    await expect(startWith(OLD)).rejects.toThrow(/^WALLET_SECRET lacks/);
    await expect(startWith(NEW)).rejects.toThrow(new Keyring([OLD]).current.id);

    const stored = JSON.stringify(await database.query('SELECT * FROM wallet_secrets'));
    expect(stored).not.toMatch(/oooo|nnnn/);
  } finally {
    await database.close();
  }
});
