import type { ReactNode } from 'react';
import { AmountField } from '../../kit/amount-field';
import { Button } from '../../kit/buttons';
import { type Bound, CheckField, type Labelled, SelectField, TextField } from '../../kit/fields';
import { useFormats } from '../../kit/formats';
import type { Credential, Values } from './values';

export interface EditorProps<Value> extends Labelled<Value> {
  /** The other settings, as they are being edited. */
  readonly all: Values;
  /** For a credential: whether one has been saved. */
  readonly isSaved: boolean;
}

export type Editor<Value> = (props: EditorProps<Value>) => ReactNode;

type NumberProps = Labelled<number | null> & { required?: boolean; placeholder?: string };

const labelled = <Value,>({ label, hint, value, onChange }: Labelled<Value>): Labelled<Value> => ({
  label,
  hint,
  value,
  onChange,
});

const asText = ({ value, onChange }: NumberProps): Bound => ({
  value: value === null ? '' : String(value),
  onChange: (typed) => onChange(typed === '' ? null : Number(typed)),
});

/** An emptied field holds NaN, which the browser does not let the form send. */
const asRequired = (props: Labelled<number>): NumberProps => ({
  ...labelled(props),
  required: true,
  value: Number.isNaN(props.value) ? null : props.value,
  onChange: (value) => props.onChange(value ?? NaN),
});

export function Sum(props: NumberProps & { allowsZero?: boolean }): ReactNode {
  return <AmountField {...props} {...asText(props)} />;
}

export function Count(
  props: NumberProps & { min?: number; max?: number; step?: number },
): ReactNode {
  return <TextField type="number" min={1} {...props} {...asText(props)} />;
}

export const toggle: Editor<boolean> = (props) => <CheckField role="switch" {...labelled(props)} />;

export const shortText: Editor<string> = (props) => (
  <TextField required maxLength={100} {...labelled(props)} />
);

export const optionalText =
  (type: 'text' | 'email' | 'url', placeholder: string): Editor<string | null> =>
  (props) => (
    <TextField
      {...labelled(props)}
      type={type}
      placeholder={placeholder}
      value={props.value ?? ''}
      onChange={(typed) => props.onChange(typed || null)}
    />
  );

export const country: Editor<string | null> = (props) => (
  <TextField
    {...labelled(props)}
    pattern="[A-Z]{2}"
    maxLength={2}
    value={props.value ?? ''}
    onChange={(typed) => props.onChange(typed.toUpperCase() || null)}
  />
);

export const choice =
  <Value extends string>(choices: Record<Value, string>): Editor<Value> =>
  (props) => <SelectField<Value> {...labelled(props)} choices={choices} />;

export const timeZone: Editor<string> = (props) => {
  const zones = ['UTC', ...Intl.supportedValuesOf('timeZone'), props.value];
  const choices = Object.fromEntries(zones.map((zone) => [zone, zone.replaceAll('_', ' ')]));
  return <SelectField {...labelled(props)} choices={choices} />;
};

export function Day(props: EditorProps<string | null>): ReactNode {
  const { dayOf } = useFormats();
  const value = props.value ?? '';
  return (
    <TextField
      {...labelled(props)}
      type="date"
      value={value.includes('T') ? dayOf(value) : value}
      onChange={(day) => props.onChange(day || null)}
    />
  );
}

export const amount: Editor<number> = (props) => <Sum allowsZero {...asRequired(props)} />;

export const ceiling: Editor<number | null> = (props) => (
  <Sum placeholder="No limit" {...labelled(props)} />
);

export const countFrom =
  (min: number): Editor<number> =>
  (props) => <Count min={min} {...asRequired(props)} />;

export const daysOrNever: Editor<number | null> = (props) => (
  <Count placeholder="Never expires" {...labelled(props)} />
);

export const feeOf =
  (group: 'transfers' | 'withdrawals'): Editor<number> =>
  (props) => {
    const type = props.all[`${group}.fee_type`];
    if (type === 'none') return null;
    if (type === 'fixed') return <Sum allowsZero {...asRequired(props)} />;
    return <Count min={0} max={100} step={0.0001} {...asRequired(props)} label="Fee in percent" />;
  };

export const credential =
  (type: 'password' | 'text' | 'url'): Editor<Credential> =>
  ({ label, hint, value, onChange, isSaved }) => {
    const isRemoved = value === null;
    const whenSaved = isRemoved ? 'Goes when you save' : 'Saved, and hidden';
    return (
      <div className="setting-credential">
        <TextField
          label={label}
          hint={hint}
          type={type}
          autoComplete={type === 'password' ? 'new-password' : 'off'}
          placeholder={isSaved ? whenSaved : 'Not set here'}
          value={value ?? ''}
          onChange={(typed) => onChange(typed.trim() || undefined)}
        />
        {isSaved && (
          <Button onClick={() => onChange(isRemoved ? undefined : null)}>
            {isRemoved ? 'Keep' : 'Remove'}
            <span className="unseen"> {label}</span>
          </Button>
        )}
      </div>
    );
  };
