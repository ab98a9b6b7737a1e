import { type ReactNode, useEffect, useState } from 'react';
import { Button } from './buttons';
import './code-field.css';
import { type Labelled, TextField } from './fields';

const DIGITS = 6;
const RESEND_AFTER_MS = 30_000;

const digitsIn = (text: string): string => text.normalize('NFKC').replace(/\D/g, '');

/** One input rather than six, so that pasting, autofill and screen readers simply work. */
export function CodeField({
  label = 'Six-digit code',
  onChange,
  ...rest
}: Omit<Labelled<string>, 'label'> & { label?: string; autoFocus?: boolean }): ReactNode {
  return (
    <TextField
      {...rest}
      label={label}
      className="code-input"
      inputMode="numeric"
      autoComplete="one-time-code"
      pattern={`\\d{${DIGITS}}`}
      title="Six digits"
      required
      // `maxLength` would cut a pasted "123 456" short before its space is dropped.
      onChange={(text) => onChange(digitsIn(text).slice(0, DIGITS))}
      onPaste={(event) => {
        // A whole code replaces a wrong one, wherever the caret is.
        const pasted = digitsIn(event.clipboardData.getData('text'));
        if (pasted.length !== DIGITS) return;
        event.preventDefault();
        onChange(pasted);
      }}
    />
  );
}

/** Counts down until the server will send another code. */
export function ResendButton({
  sentAt,
  onClick,
}: {
  sentAt: number;
  onClick: () => void;
}): ReactNode {
  const [now, setNow] = useState(Date.now);
  const seconds = Math.ceil((sentAt + RESEND_AFTER_MS - Math.max(now, sentAt)) / 1000);
  const isWaiting = seconds > 0;
  useEffect(() => {
    if (!isWaiting) return undefined;
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, [isWaiting]);

  return (
    <Button tone="quiet" disabled={isWaiting} onClick={onClick}>
      {isWaiting ? `Resend code in ${seconds} s` : 'Resend code'}
    </Button>
  );
}
