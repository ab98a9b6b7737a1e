// `npm run release:record`. Jest runs it, because it drives a store through the harness.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { webhookShapesOf } from './breaks.js';
import {
  breaksOf,
  contractsToday,
  folderOf,
  sampleStores,
  VERSIONS,
  webhookBreaksOf,
} from './releases';
import { saveSample } from './sample-store';
import { liveThrough } from './story';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const newStore = sampleStores();

/** JSON with a line for each member of each section. */
function linesOf(sections: object) {
  const section = (members) =>
    Array.isArray(members)
      ? `[\n${members.map((member) => JSON.stringify(member)).join(',\n')}\n]`
      : `{\n${named(members, JSON.stringify)}\n}`;
  const named = (members, write) =>
    Object.entries(members)
      .map(([name, value]) => `${JSON.stringify(name)}: ${write(value)}`)
      .join(',\n');
  return `{\n${named(sections, section)}\n}\n`;
}

test(`records release ${version}`, async () => {
  if (VERSIONS.includes(version))
    throw new Error(`${version} is recorded already. Raise the version in package.json.`);
  const contracts = await contractsToday();
  const cast = await liveThrough(await newStore());
  const webhooks = webhookShapesOf(cast.webhooks);
  for (const earlier of VERSIONS)
    expect([...breaksOf(earlier, contracts), ...webhookBreaksOf(earlier, webhooks)]).toEqual([]);

  const { answers, files } = await saveSample(cast);
  files['answers.json'] = linesOf(answers);
  files['contracts.json'] = linesOf({ ...contracts, webhooks });
  mkdirSync(folderOf(version), { recursive: true });
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(folderOf(version), name), content);
}, 180_000);
