import { type ComponentProps, type ReactNode, useId, useState } from 'react';

/** The props that tie a field to its state. */
export interface Bound<Value = string> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export interface Caption {
  readonly label: string;
  readonly hint?: ReactNode;
}

export type Labelled<Value> = Bound<Value> & Caption;

type Own<Tag extends 'input' | 'textarea' | 'select', Value> = Labelled<Value> &
  Omit<ComponentProps<Tag>, 'value' | 'onChange'>;

export interface Fields<Values> {
  readonly values: Values;
  readonly set: (some: Partial<Values>) => void;
  /** Spread it into a field. */
  readonly bind: <Name extends keyof Values>(name: Name) => Bound<Values[Name]>;
}

export function useFields<Values extends object>(initial: Values): Fields<Values> {
  const [values, setValues] = useState(initial);
  return {
    values,
    set: (some) => setValues((before) => ({ ...before, ...some })),
    bind: (name) => ({
      value: values[name],
      onChange: (value) => setValues((before) => ({ ...before, [name]: value })),
    }),
  };
}

type DrawControl = (control: { id: string; 'aria-describedby'?: string }) => ReactNode;

/** A label and a hint around any control. */
export function Field({ label, hint, children }: Caption & { children: DrawControl }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': hint ? `${id}-hint` : undefined })}
      {hint && (
        <div id={`${id}-hint`} className="hint">
          {hint}
        </div>
      )}
    </div>
  );
}

export function TextField({ label, hint, onChange, ...rest }: Own<'input', string>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <input {...control} {...rest} onChange={({ target }) => onChange(target.value)} />
      )}
    </Field>
  );
}

export function TextArea({ label, hint, onChange, ...rest }: Own<'textarea', string>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <textarea
          rows={3}
          {...control}
          {...rest}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Field>
  );
}

/** `choices` gives each value's label. An empty value comes first, as in "All". */
export function SelectField<Value extends string>({
  label,
  hint,
  choices,
  onChange,
  ...rest
}: Own<'select', Value> & { choices: Readonly<Partial<Record<Value, string>>> }): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <select {...control} {...rest} onChange={({ target }) => onChange(target.value as Value)}>
          {Object.entries(choices)
            .sort(([one], [other]) => Number(!other) - Number(!one))
            .map(([value, text]) => (
              <option key={value} value={value}>
                {text as string}
              </option>
            ))}
        </select>
      )}
    </Field>
  );
}

const LAST_DAY = '9999-12-31';

export function PeriodFields({ bind }: { bind: (name: 'from' | 'to') => Bound }): ReactNode {
  const [from, to] = [bind('from'), bind('to')];
  return (
    <>
      <TextField label="From" type="date" max={to.value || LAST_DAY} {...from} />
      <TextField label="To" type="date" min={from.value || undefined} max={LAST_DAY} {...to} />
    </>
  );
}

/** A checkbox, or with `role="switch"` a switch. */
export function CheckField({
  label,
  hint,
  value,
  onChange,
  ...rest
}: Own<'input', boolean>): ReactNode {
  return (
    <div className="check">
      <Field label={label} hint={hint}>
        {(control) => (
          <input
            type="checkbox"
            checked={value}
            {...control}
            {...rest}
            onChange={({ target }) => onChange(target.checked)}
          />
        )}
      </Field>
    </div>
  );
}
