import { type ReactNode, useState } from 'react';
import { Button } from './buttons';
import { Field, type Labelled } from './fields';
import { useFormats } from './formats';
import { parseAmount, type ParsedAmount } from './parse-amount';
import { useStore } from './store';

/** Without thousands separators, which could be mistaken for a decimal mark. */
const formatForInput = (amount: string, decimals: number): string =>
  amount &&
  Number(amount).toLocaleString(undefined, { useGrouping: false, minimumFractionDigits: decimals });

function validate(parsed: ParsedAmount, decimals: number, allowsZero: boolean): string {
  if (parsed.is === 'ambiguous') return 'Choose the amount that you mean.';
  if (parsed.is === 'amount')
    return parsed.amount === '0' && !allowsZero ? 'Please enter an amount greater than zero.' : '';
  if (parsed.why === 'decimals') return `Use at most ${decimals} decimals.`;
  return parsed.why === 'form' ? 'Please enter a valid amount.' : '';
}

/** `value` is a plain decimal for the API, or empty while the text is not one. Invalid text blocks the form. */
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
  const text = typed?.value === value ? typed.text : formatForInput(value, decimals);
  const parsed = parseAmount(text, decimals);
  const validationMessage = validate(parsed, decimals, allowsZero);

  const type = (next: string): void => {
    const read = parseAmount(next, decimals);
    const amount = read.is === 'amount' ? read.amount : '';
    setTyped({ text: next, value: amount });
    onChange(amount);
  };

  const question = parsed.is === 'ambiguous' && (
    <span className="row" role="status">
      Do you mean
      {parsed.amounts.map((amount) => (
        <Button key={amount} size="small" onClick={() => onChange(amount)}>
          {money(amount)}
        </Button>
      ))}
    </span>
  );
  const isMistyped = parsed.is === 'unreadable' && validationMessage;

  return (
    <Field label={label} hint={question || isMistyped || hint}>
      {(control) => (
        <div className={isLarge ? 'amount-input large' : 'amount-input'}>
          <input
            {...control}
            {...rest}
            ref={(input) => input?.setCustomValidity(validationMessage)}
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
