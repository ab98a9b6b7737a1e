import * as Ariakit from '@ariakit/react';
import { type ReactNode, useState } from 'react';
import { api } from '../../api';
import { type Bound, Field } from '../../kit/fields';
import { useDebounced } from '../../kit/lists';
import { payeeLabel } from './payment/fields';
import './recipient-field.css';

export interface Recipient {
  readonly text: string;
  /** Set while the text is a suggestion that was chosen. */
  readonly id?: number;
}

export function RecipientField({ value, onChange }: Bound<Recipient>): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const typed = value.id === undefined ? value.text.trim() : '';
  const search = useDebounced(typed);
  const result = api.useQuery('get', '/wp-json/wkwc_wallet/v1/recipients', {
    params: { query: { search } },
  });
  // Suggestions for an older text would let a quick Enter choose the wrong person.
  const people = (search === typed && result.data?.items) || [];

  return (
    <Ariakit.ComboboxProvider
      value={value.text}
      setValue={(text) => onChange({ text })}
      open={isOpen && people.length > 0}
      setOpen={setOpen}
    >
      <Field label="To" hint="Their email address or username, or somebody from the list.">
        {(control) => (
          <Ariakit.Combobox
            {...control}
            required
            autoCapitalize="none"
            spellCheck={false}
            onBlur={({ relatedTarget }) => {
              if (!relatedTarget?.closest('.suggestions')) setOpen(false);
            }}
          />
        )}
      </Field>
      <Ariakit.ComboboxPopover
        className="suggestions"
        aria-label="People"
        gutter={4}
        sameWidth
        unmountOnHide
      >
        {people.map(({ user_id: id, first_name: name, masked_email: address }) => (
          <Ariakit.ComboboxItem
            key={id}
            hideOnClick
            focusOnHover
            onClick={() => onChange({ id, text: payeeLabel(name, address) })}
          >
            <span className="initial" aria-hidden>
              {Array.from(name || address)[0]}
            </span>
            <strong>{name}</strong> <span className="muted">{address}</span>
          </Ariakit.ComboboxItem>
        ))}
      </Ariakit.ComboboxPopover>
    </Ariakit.ComboboxProvider>
  );
}
