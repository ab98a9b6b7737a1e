import { Plus, Trash2 } from 'lucide-react';
import { type PropsWithChildren, type ReactNode, useState } from 'react';
import { Button } from '../../kit/buttons';
import { type Caption, CheckField, type Labelled, SelectField, TextField } from '../../kit/fields';
import { Count, Sum } from './editors';
import type { Values } from './values';

type Cap = Values['velocity.caps'][number];
type Feature = Values['kyc.required_features'][number];

const DAY_SECONDS = 86_400;

const WINDOWS: Readonly<Record<string, string>> = {
  60: 'Minute',
  600: '10 minutes',
  3600: 'Hour',
  21_600: '6 hours',
  [DAY_SECONDS]: '24 hours',
  [7 * DAY_SECONDS]: '7 days',
  [30 * DAY_SECONDS]: '30 days',
};

const FEATURES: Readonly<Record<Feature, string>> = {
  transfer: 'Sending money',
  qr_pay: 'Paying by QR code',
  checkout: 'Paying at checkout',
  bnpl: 'Paying later',
  withdrawal: 'Withdrawing',
  refund_request: 'Asking for a refund',
};

function List({ label, hint, children }: PropsWithChildren<Caption>): ReactNode {
  return (
    <fieldset className="stack setting-list">
      <legend>{label}</legend>
      <p className="hint">{hint}</p>
      {children}
    </fieldset>
  );
}

function Item({
  name,
  onRemove,
  children,
}: {
  name: string;
  onRemove: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="setting-item" role="group" aria-label={name}>
      <div className="columns">{children}</div>
      <Button tone="quiet" aria-label={`Remove ${name}`} onClick={onRemove}>
        <Trash2 aria-hidden />
      </Button>
    </div>
  );
}

export function Caps({ label, hint, value: caps, onChange }: Labelled<Cap[]>): ReactNode {
  return (
    <List label={label} hint={hint}>
      {caps.map((cap, index) => {
        const change = (some: Cap): void => onChange(caps.with(index, { ...cap, ...some }));
        const seconds = String(cap.window_seconds);
        return (
          <Item
            key={index}
            name={`cap ${index + 1}`}
            onRemove={() => onChange(caps.toSpliced(index, 1))}
          >
            <SelectField<string>
              label="In any"
              choices={{ [seconds]: `${seconds} seconds`, ...WINDOWS }}
              value={seconds}
              onChange={(window) => change({ window_seconds: Number(window) })}
            />
            <Sum
              label="Most money"
              placeholder="No limit"
              required={cap.max_count === undefined}
              value={cap.max_amount ?? null}
              onChange={(most) => change({ max_amount: most ?? undefined })}
            />
            <Count
              label="Most payments"
              placeholder="No limit"
              value={cap.max_count ?? null}
              onChange={(most) => change({ max_count: most ?? undefined })}
            />
          </Item>
        );
      })}
      <Button size="small" onClick={() => onChange([...caps, { window_seconds: DAY_SECONDS }])}>
        <Plus aria-hidden /> Add a cap
      </Button>
    </List>
  );
}

export function RoleRules({ label, hint, value, onChange }: Labelled<Values['roles']>): ReactNode {
  const [typed, setTyped] = useState('');
  const roles = Object.entries(value);
  const add = (): void => {
    const role = typed.trim().toLowerCase().replace(/\s+/g, '_');
    if (role) onChange({ [role]: { can_transfer: true }, ...value });
    setTyped('');
  };
  return (
    <List label={label} hint={hint}>
      {roles.map(([role, rules]) => (
        <Item
          key={role}
          name={role}
          onRemove={() => onChange(Object.fromEntries(roles.filter(([other]) => other !== role)))}
        >
          <div className="field">
            <strong>{role}</strong>
            <CheckField
              role="switch"
              label="May send money"
              value={rules.can_transfer ?? true}
              onChange={(can_transfer) =>
                onChange({ ...value, [role]: { ...rules, can_transfer } })
              }
            />
          </div>
          <Sum
            label="Largest money request"
            placeholder="As for everybody"
            allowsZero
            value={rules.money_request_ceiling ?? null}
            onChange={(most) =>
              onChange({ ...value, [role]: { ...rules, money_request_ceiling: most ?? undefined } })
            }
          />
        </Item>
      ))}
      <div className="setting-credential">
        <TextField
          label="Role to add"
          placeholder="wholesale"
          value={typed}
          onChange={setTyped}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            add();
          }}
        />
        <Button onClick={add}>
          <Plus aria-hidden /> Add role
        </Button>
      </div>
    </List>
  );
}

export function GatedFeatures({ label, hint, value, onChange }: Labelled<Feature[]>): ReactNode {
  return (
    <List label={label} hint={hint}>
      <div className="columns">
        {(Object.keys(FEATURES) as Feature[]).map((feature) => (
          <CheckField
            key={feature}
            label={FEATURES[feature]}
            value={value.includes(feature)}
            onChange={(isGated) =>
              onChange(isGated ? [...value, feature] : value.filter((other) => other !== feature))
            }
          />
        ))}
      </div>
    </List>
  );
}

/** An editor for a list of texts. `noun` names one of them in its buttons. */
const textList =
  (noun: string, field: { label: string; placeholder: string; type?: 'url' }) =>
  ({ label, hint, value: texts, onChange }: Labelled<string[]>): ReactNode => (
    <List label={label} hint={hint}>
      {texts.map((text, index) => (
        <Item
          key={index}
          name={`${noun} ${index + 1}`}
          onRemove={() => onChange(texts.toSpliced(index, 1))}
        >
          <TextField
            {...field}
            required
            value={text}
            onChange={(typed) => onChange(texts.with(index, typed))}
          />
        </Item>
      ))}
      <Button size="small" onClick={() => onChange([...texts, ''])}>
        <Plus aria-hidden /> Add a {noun}
      </Button>
    </List>
  );

export const Origins = textList('site', {
  label: 'Site address',
  type: 'url',
  placeholder: 'https://shop.example',
});

export const PaidStatuses = textList('status', { label: 'Status', placeholder: 'shipped' });
