import type { ServiceName } from '@wallet/contracts';
import type { Session } from '@wallet/database';
import { schemaOf, type ServiceParts } from '../service-parts';

/** Each plugin's place in a feed. A row stays while its plugin is not loaded, so that it can go on. */
export class PluginCheckpoints {
  private readonly schema: string;

  constructor(
    private readonly parts: ServiceParts,
    private readonly name: string,
    private readonly source: ServiceName,
  ) {
    this.schema = schemaOf(parts.service);
  }

  subscriptionOf(plugin: string): string {
    return `${this.name}:${plugin}`;
  }

  async plugins(): Promise<string[]> {
    const start = `${this.parts.service}.${this.subscriptionOf('')}`;
    const rows = await this.parts.database.query<{ name: string }>(
      `SELECT name FROM ${this.schema}.checkpoints WHERE starts_with(name, $1) ORDER BY name`,
      [start],
    );
    return rows.map(({ name }) => name.slice(start.length, -`.${this.source}`.length));
  }

  /**
   * Starts new plugins at the head. Release 0.1.0 kept one checkpoint for all plugins, marked by a
   * second row while it was in use. The first plugins take over its position and its dead letters.
   */
  async add(plugins: readonly string[], head: number): Promise<void> {
    const { schema } = this;
    const shared = `${this.parts.service}.${this.name}.${this.source}`;
    await this.parts.database.query(
      `WITH shared AS (
         DELETE FROM ${schema}.checkpoints WHERE name IN ($1, $1 || ' in use') RETURNING name, position
       ), dead AS (
         DELETE FROM ${schema}.set_aside WHERE consumer = $1 RETURNING position, at, error
       ), inherited AS (
         INSERT INTO ${schema}.set_aside (consumer, position, at, error)
         SELECT consumer, position, at, error FROM dead, unnest($2::text[]) AS consumer
       )
       INSERT INTO ${schema}.checkpoints (name, position)
       SELECT consumer, coalesce(
         (SELECT position FROM shared WHERE name = $1 AND (SELECT count(*) FROM shared) = 2), $3
       ) FROM unnest($2::text[]) AS consumer ON CONFLICT DO NOTHING`,
      [shared, this.consumersOf(plugins), head],
    );
  }

  /** The first event that a plugin has yet to hear, loaded or not, or that an action's retry names. */
  async firstNeeded(): Promise<number | null> {
    const { schema, parts } = this;
    const row = await parts.database.first<{ position: number | null }>(
      `SELECT min(position)::float8 AS position FROM (
         SELECT position + 1 AS position FROM ${schema}.checkpoints WHERE starts_with(name, $1)
           OR name = $2 AND EXISTS (SELECT FROM ${schema}.checkpoints WHERE name = $2 || ' in use')
         UNION ALL SELECT (key::json ->> 1)::bigint FROM ${schema}.work_items WHERE queue = $3
       ) AS needed`,
      [
        `${parts.service}.${this.subscriptionOf('')}`,
        `${parts.service}.${this.name}.${this.source}`,
        this.name,
      ],
    );
    return row?.position ?? null;
  }

  async remove(session: Session, plugins: readonly string[]): Promise<void> {
    await session.query(
      `WITH dead AS (DELETE FROM ${this.schema}.set_aside WHERE consumer = ANY ($1))
       DELETE FROM ${this.schema}.checkpoints WHERE name = ANY ($1)`,
      [this.consumersOf(plugins)],
    );
  }

  private consumersOf(plugins: readonly string[]): string[] {
    return plugins.map(
      (plugin) => `${this.parts.service}.${this.subscriptionOf(plugin)}.${this.source}`,
    );
  }
}
