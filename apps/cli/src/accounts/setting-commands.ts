import { text } from 'node:stream/consumers';
import { type BodyOf, dataOf } from '@wallet/api-client';
import { type StoreClient, withStore } from '../connection';
import {
  Failure,
  type Format,
  type Formatted,
  printJson,
  printRows,
  printResult,
  UsageError,
  type WalletCommand,
} from '../output';

type Tree = Readonly<Record<string, unknown>>;

const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const valueAt = (tree: Tree, name: string): unknown =>
  name
    .split('.')
    .reduce<unknown>(
      (part, key) => (isTree(part) && Object.hasOwn(part, key) ? part[key] : undefined),
      tree,
    );

const rowsOf = (name: string, value: unknown): object[] =>
  isTree(value) && Object.keys(value).length > 0
    ? Object.entries(value).flatMap(([key, part]) => rowsOf(name ? `${name}.${key}` : key, part))
    : [{ name, value: typeof value === 'string' ? value : JSON.stringify(value) }];

const readSettings = (store: StoreClient): Promise<Tree> =>
  dataOf(store.GET('/wp-json/wkwp-wallet/v1/settings'));

export function addSettingCommands(program: WalletCommand): void {
  const settings = program.command('settings').description("show and change the store's settings");
  settings
    .command('get')
    .description('show one setting, a group, or all')
    .argument('[name]', 'such as transfers or transfers.enabled', '')
    .formatOption()
    .examples('settings get', 'settings get transfers.enabled')
    .action(async (name: string, { format }: Formatted) => {
      const tree = await withStore(readSettings);
      const value = name ? valueAt(tree, name) : tree;
      if (value === undefined) throw new Failure(`There is no setting "${name}" to show.`);
      print(format, name, value);
    });
  settings
    .command('set')
    .description('change one setting, or several of a group at once')
    .argument('<name>', 'such as transfers.enabled')
    .argument('<value>', 'text or JSON; null restores the default, and - reads standard input')
    .formatOption()
    .examples(
      'settings set transfers.enabled true',
      'settings set store.name "Corner Shop"',
      `settings set transfers '{"fee_type": "percent", "fee_amount": 1.5}'`,
    )
    .action(set);
}

function print(format: Format, name: string, value: unknown): void {
  if (format === 'json') printJson(value);
  else if (format === 'csv' || isTree(value)) printRows(format, rowsOf(name, value));
  else printResult(typeof value === 'string' ? value : JSON.stringify(value));
}

/** Reads the value as JSON if it looks like it, unless the setting holds text, such as a name of "2024". */
function parse(given: string, current: unknown): unknown {
  if (given === 'null') return null;
  if (typeof current === 'string' || !/^(true$|false$|-?(0|[1-9]\d*)(\.\d+)?$|[[{])/.test(given))
    return given;
  try {
    return JSON.parse(given);
  } catch {
    throw new UsageError('The value starts like JSON, but is not valid JSON.');
  }
}

async function set(name: string, given: string, { format }: Formatted): Promise<void> {
  const written = given === '-' ? (await text(process.stdin)).trim() : given;
  const changed = await withStore(async (store) => {
    const value = parse(written, valueAt(await readSettings(store), name));
    const patch = name.split('.').reduceRight((part, key) => ({ [key]: part }), value);
    // The name is the user's, so only the store can check the body.
    return dataOf(
      store.PATCH('/wp-json/wkwp-wallet/v1/settings', { body: patch as BodyOf<'change_settings'> }),
    );
  });
  // A credential is never shown again.
  print(format, name, valueAt(changed, name) ?? null);
}
