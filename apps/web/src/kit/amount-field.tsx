import { type ReactNode, useState } from 'react';
import { useStore } from '../session/store';
import { Button } from './buttons';
import { Field, type Labelled } from './fields';
import { useFormats } from './formats';
import { readAmount, type Reading } from './typed-amounts';

/** Without grouping, so that it can be read in only one way. */
const spelled = (amount: string, decimals: number): string =>
  amount &&
  Number(amount).toLocaleString(undefined, { useGrouping: false, minimumFractionDigits: decimals });

function complaintAbout(reading: Reading, decimals: number, allowsZero: boolean): string {
  if (reading.is === 'ambiguous') return 'Choose the amount that you mean.';
  if (reading.is === 'amount')
    return reading.amount === '0' && !allowsZero ? 'Please enter an amount greater than zero.' : '';
  if (reading.why === 'decimals') return `Use at most ${decimals} decimals.`;
  return reading.why === 'form' ? 'Please enter a valid amount.' : '';
}

/** `value` is a plain decimal for the API, or empty while the text is not one. The form waits for it. */
export function AmountField({
  label,
  hint,
  value,
  onChange,
  isLarge,
  allowsZero = false,
  ...rest
}: Labelled<string> & {
  isLarge?: boolean;
  allowsZero?: boolean;
  required?: boolean;
  autoFocus?: boolean;
  disabled?: boolean;
  placeholder?: string;
}): ReactNode {
  const { currency, decimals } = useStore();
  const { money } = useFormats();
  const [typed, setTyped] = useState<{ text: string; value: string }>();
  const text = typed?.value === value ? typed.text : spelled(value, decimals);
  const reading = readAmount(text, decimals);
  const complaint = complaintAbout(reading, decimals, allowsZero);

  const type = (next: string): void => {
    const read = readAmount(next, decimals);
    const amount = read.is === 'amount' ? read.amount : '';
    setTyped({ text: next, value: amount });
    onChange(amount);
  };

  const question = reading.is === 'ambiguous' && (
    <span className="row" role="status">
      Do you mean
      {reading.amounts.map((amount) => (
        <Button key={amount} size="small" onClick={() => onChange(amount)}>
          {money(amount)}
        </Button>
      ))}
    </span>
  );
  const isMistyped = reading.is === 'unreadable' && complaint;

  return (
    <Field label={label} hint={question || isMistyped || hint}>
      {(control) => (
        <div className={isLarge ? 'amount-input large' : 'amount-input'}>
          <input
            {...control}
            {...rest}
            ref={(input) => input?.setCustomValidity(complaint)}
            inputMode="decimal"
            autoComplete="off"
            aria-invalid={!!isMistyped}
            value={text}
            onChange={({ target }) => type(target.value)}
          />
          <span aria-hidden>{currency}</span>
        </div>
      )}
    </Field>
  );
}
