import { EventStoreDBClient, UnavailableError } from '@eventstore/db-client';
import { survivingFailedDiscovery } from './failed-discovery.patch';

// A client connects on its first call, and these make none.
const newClient = () => EventStoreDBClient.connectionString('esdb://127.0.0.1');

// After an upgrade, check whether the client awaits `handleError`. If it does, delete the patch.
it('keeps the handling of a lost connection from rejecting, in this client alone', async () => {
  const unreachable = {
    getChannel() {
      throw new Error('Failed to discover');
    },
  };
  const handle = (client) => client.handleError(unreachable, new UnavailableError());
  await expect(handle(survivingFailedDiscovery(newClient()))).resolves.toBeUndefined();
  await expect(handle(newClient())).rejects.toThrow('Failed to discover');
});
