import type { ReactNode } from 'react';
import { api, type MutationState, type ResponseOf } from '../../api';
import { FormDialog } from '../../kit/dialogs';
import { type Bound, CheckField, TextField, useFields } from '../../kit/fields';
import { Loaded } from '../../kit/loaded';
import { eventInWords } from './event-names';

export type Webhook = ResponseOf<'get_webhook'>;
export type Terms = Pick<Webhook, 'url' | 'description' | 'events'>;

function Events({ value, onChange }: Bound<string[]>): ReactNode {
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/webhook_events');
  const isAll = value.includes('*');
  const groupOf = (event: string): string => event.replace(/\..*/, '.*');
  const isChosen = (event: string): boolean =>
    value.includes(event) || value.includes(groupOf(event));
  return (
    <>
      <CheckField
        role="switch"
        label="Send all events"
        hint="Including any that later versions add."
        value={isAll}
        onChange={(all) => onChange(all ? ['*'] : [])}
      />
      {!isAll && (
        <Loaded result={result}>
          {(events) => {
            /** Taking one event out of a whole group leaves the group's others, by name. */
            const without = (event: string): string[] =>
              value
                .flatMap((chosen) =>
                  chosen === groupOf(event)
                    ? events.map(({ name }) => name).filter((name) => groupOf(name) === chosen)
                    : chosen,
                )
                .filter((chosen) => chosen !== event);
            return (
              <div className="columns" role="group" aria-label="Events">
                {events.map(({ name, description }) => (
                  <CheckField
                    key={name}
                    label={eventInWords(name)}
                    title={description}
                    value={isChosen(name)}
                    onChange={(isWanted) => onChange(isWanted ? [...value, name] : without(name))}
                  />
                ))}
              </div>
            );
          }}
        </Loaded>
      )}
    </>
  );
}

/** Adds a webhook, or changes the one that is given. */
export function WebhookForm({
  webhook,
  mutation,
  onSubmit,
}: {
  webhook?: Terms;
  mutation: MutationState;
  onSubmit: (terms: Terms) => void;
}): ReactNode {
  const { url = '', description = '', events = [] } = webhook ?? {};
  const { values, bind } = useFields<Terms>({ url, description, events });
  return (
    <FormDialog
      isWide
      title={webhook ? 'Change the webhook' : 'Add a webhook'}
      submit={webhook ? 'Save' : 'Add webhook'}
      mutation={mutation}
      onSubmit={() => onSubmit(values)}
    >
      <div className="columns">
        <TextField
          label="Address"
          type="url"
          required
          placeholder="https://shop.example/wallet-events"
          {...bind('url')}
        />
        <TextField label="Description (optional)" {...bind('description')} />
      </div>
      <Events {...bind('events')} />
    </FormDialog>
  );
}
