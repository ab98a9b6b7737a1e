import type { Feeds, Published, ServiceName } from '@wallet/contracts';
import { type Config, DAY, SECOND } from '@wallet/platform';
import type { ActionCall, Hooks, Plugins } from '@wallet/plugins';
import type { Consumers } from '../events/consumers';
import type { OutboxRetention } from '../events/outbox-retention';
import type { Jobs } from '../jobs/jobs';
import type { ServiceParts } from '../service-parts';
import type { NewWork, WorkItem } from '../work-queue/work-items';
import { PluginCheckpoints } from './plugin-checkpoints';

const FIRST_RETRY_MS = 5 * SECOND;
/** Longer than a first attempt may take, so that an action which is merely slow is repeated only once. */
const RETRY_LIMIT_MS = 30 * SECOND;

export interface ActionFeed<Source extends ServiceName> {
  /** Names the checkpoints and the queue, so it must never change. */
  readonly name: string;
  readonly source: Source;
  readonly hooks: readonly (keyof Hooks.Actions)[];
  /** The source's latest position. */
  head(): Promise<number>;
  /** The same event must always give the same calls, because a retry finds its call by index. */
  callsFor(event: Feeds[Source]): Promise<readonly ActionCall[]> | readonly ActionCall[];
}

/** A work item's key. It points into the feed, so the queue holds no personal data. */
type FailedAction = [plugin: string, position: number, call: number, callback: number];

interface Parts extends ServiceParts {
  readonly config: Config;
  readonly plugins: Plugins;
  readonly consumers: Consumers;
  readonly jobs: Jobs;
  readonly retention: OutboxRetention;
}

/**
 * Runs plugins' actions for the events of a feed. Each plugin has its own consumer, so none waits
 * for another. A callback that fails is retried alone on the work queue, while its plugin goes on.
 */
export class DurableActions {
  constructor(private readonly parts: Parts) {}

  /** Await it in `onApplicationBootstrap`, so that a new plugin's start is fixed before any call. */
  async follow<Source extends ServiceName>(feed: ActionFeed<Source>): Promise<void> {
    const { config, database, clock, consumers, jobs, plugins } = this.parts;
    const checkpoints = new PluginCheckpoints(this.parts, feed.name, feed.source);
    this.parts.retention.keep(feed.source, () => checkpoints.firstNeeded());
    const known = await checkpoints.plugins();
    const listening = plugins.listeningTo(feed.hooks);
    if (known.length === 0 && listening.length === 0) return;

    const retries = jobs.queue({
      name: feed.name,
      partitions: () => Promise.resolve(listening),
      leaseMs: RETRY_LIMIT_MS + 10 * SECOND,
      handle: (item, signal) => this.retry(feed, item, signal),
    });

    const added = listening.filter((plugin) => !known.includes(plugin));
    if (added.length > 0) await checkpoints.add(added, await feed.head());

    const absent = known.filter((plugin) => !listening.includes(plugin));
    const removed = absent.filter((plugin) => config.removedPlugins.includes(plugin));
    if (removed.length > 0) {
      await database.transaction(async (transaction) => {
        await checkpoints.remove(transaction, removed);
        await retries.removePartitions(transaction, removed);
      });
    }
    for (const plugin of absent) if (!removed.includes(plugin)) this.warnDaily(feed, plugin);

    for (const plugin of listening) {
      consumers.subscribe({
        name: checkpoints.subscriptionOf(plugin),
        source: feed.source,
        // An action may be slow: a crash repeats one event, and a shutdown waits for one.
        batchSize: 1,
        prepare: async (events) => {
          const failed: FailedAction[] = [];
          for (const event of events) failed.push(...(await this.run(feed, plugin, event)));
          if (failed.length === 0) return undefined;
          const at = clock.date(FIRST_RETRY_MS);
          const work = failed.map((action): NewWork => ({
            key: JSON.stringify(action),
            partition: plugin,
            at,
          }));
          return (transaction) => retries.add(transaction, work);
        },
      });
    }
  }

  private async run<Source extends ServiceName>(
    feed: ActionFeed<Source>,
    plugin: string,
    { event, position }: Published<Feeds[Source]>,
  ): Promise<FailedAction[]> {
    const { plugins, log } = this.parts;
    const failed: FailedAction[] = [];
    for (const [callIndex, call] of (await feed.callsFor(event)).entries()) {
      for (const [callbackIndex, action] of plugins.actionsOf(plugin, call).entries()) {
        await action().catch((err: unknown) => {
          log.error('A plugin’s action failed and will be retried', { hook: call[0], plugin, err });
          failed.push([plugin, position, callIndex, callbackIndex]);
        });
      }
    }
    return failed;
  }

  private async retry<Source extends ServiceName>(
    feed: ActionFeed<Source>,
    { key }: WorkItem,
    signal: AbortSignal,
  ): Promise<void> {
    const { plugins, bus } = this.parts;
    const [plugin, position, callIndex, callbackIndex] = JSON.parse(key) as FailedAction;
    if (!plugins.listeningTo(feed.hooks).includes(plugin))
      throw new Error(`The plugin ${plugin} is not loaded`);
    const source: ServiceName = feed.source;
    const slice = { after: position - 1, limit: 1 };
    const [found] = (await bus.call(`${source}.feed`, slice)) as readonly Published<
      Feeds[Source]
    >[];
    if (found?.position !== position) throw new Error('The feed lacks this event');
    const call = (await feed.callsFor(found.event))[callIndex];
    // A new version of the plugin may have dropped the callback, which leaves nothing to do.
    await (call && plugins.actionsOf(plugin, call)[callbackIndex]?.(RETRY_LIMIT_MS, signal));
  }

  private warnDaily({ name, hooks }: ActionFeed<ServiceName>, plugin: string): void {
    const { jobs, log } = this.parts;
    jobs.worker(`The warning about ${name} of ${plugin}`, DAY, () => {
      log.warn(
        'Events wait for a plugin that no longer listens. Add it to WALLET_PLUGINS again, or name it in WALLET_REMOVED_PLUGINS to discard them',
        { plugin, hooks },
      );
      return Promise.resolve();
    });
  }
}
