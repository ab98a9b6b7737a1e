import type { ReactNode } from 'react';
import type { Action } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { A, type AnswerTo } from '../../api/client';
import { FormDialog } from '../../kit/dialogs';
import { CheckField, type Labelled, TextField, useFields } from '../../kit/fields';
import { Loaded } from '../../kit/loaded';
import { eventInWords } from './event-names';

export type Webhook = AnswerTo<'get_webhook'>;
export type Terms = Pick<Webhook, 'url' | 'description' | 'events'>;

function Events({ value, onChange }: Pick<Labelled<string[]>, 'value' | 'onChange'>): ReactNode {
  const answer = useAnswer(['webhook-events'], () => A.GET('/webhook_events'));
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
        <Loaded answer={answer}>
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
  action,
  onClose,
}: {
  webhook?: Terms;
  action: Action<Terms>;
  onClose: () => void;
}): ReactNode {
  const { url = '', description = '', events = [] } = webhook ?? {};
  const { values, bind } = useFields<Terms>({ url, description, events });
  return (
    <FormDialog
      isWide
      title={webhook ? 'Change the webhook' : 'Add a webhook'}
      submit={webhook ? 'Save' : 'Add webhook'}
      action={action}
      onSubmit={() => action.run(values)}
      onClose={onClose}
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
