import { randomUUID } from 'node:crypto';
import { eventually, testDatabase } from '@wallet/database/testing';
import { storageOf } from '@wallet/hosting';
import { Jobs, Outbox } from '@wallet/messaging';
import { HOUR, Keyring, Log, MINUTE, MovableClock } from '@wallet/platform';
import { FilesController } from './files.controller';
import { kyc } from '../kyc.module';
import { SubmissionEntity } from '../submissions/submission.entity';
import { StatusesController } from '../statuses/statuses.controller';

const clock = new MovableClock();
let database, jobs, files;

beforeAll(async () => {
  database = await testDatabase(storageOf(kyc));
  const keyring = new Keyring(['s'.repeat(32)]);
  const parts = { service: 'kyc', database, keyring, clock, log: Log.create('error') };
  jobs = new Jobs(parts);
  files = new FilesController(database, keyring, clock, new Outbox(parts), jobs);
});
afterAll(async () => {
  await jobs.stop();
  await database.close();
});

async function stage(userId, uploadId = randomUUID()) {
  const file = { uploadId, userId, position: 1, content: btoa('%PDF-1.7') };
  expect(await files.stage(file)).toMatchObject({ ok: true });
  return uploadId;
}

const owners = async () =>
  (await database.query('SELECT user_id FROM kyc.files ORDER BY 1')).map((row) => row.user_id);

test('discarding and sweeping spare submitted files, and uploads that are under way', async () => {
  const [submitted, discarded] = [await stage(1), await stage(2), await stage(3)];
  const submission = { userId: 1, status: 'pending', submittedAt: clock.date() };
  const { id } = await database.manager.save(SubmissionEntity, submission);
  await database.query('UPDATE kyc.files SET submission_id = $1 WHERE user_id = 1', [id]);
  expect(await new StatusesController(database).countPending()).toBe(1);

  // The bus may deliver a file again, however late.
  await stage(1, submitted);
  await files.discard({ uploadId: submitted });
  await files.discard({ uploadId: discarded });
  expect(await owners()).toEqual([1, 3]);

  clock.advance(HOUR + MINUTE);
  await stage(4);
  jobs.start();
  await eventually(async () => expect(await owners()).toEqual([1, 4]));
});
