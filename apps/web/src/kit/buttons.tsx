import { Check, Copy, Download } from 'lucide-react';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { Link, type LinkProps } from 'react-router';

interface Look {
  readonly tone?: 'primary' | 'danger' | 'quiet';
  readonly size?: 'small';
}

const classOf = ({ tone, size }: Look): string => ['button', tone, size].filter(Boolean).join(' ');

/** A busy button keeps the focus, which a disabled one would lose. */
export function Button({
  tone,
  size,
  isBusy,
  ...rest
}: Look & { isBusy?: boolean } & ComponentProps<'button'>): ReactNode {
  return <button type="button" className={classOf({ tone, size })} aria-busy={isBusy} {...rest} />;
}

export function LinkButton({ tone, size, ...rest }: Look & LinkProps): ReactNode {
  return <Link className={classOf({ tone, size })} {...rest} />;
}

export function DownloadButton({
  href,
  children = 'Export CSV',
}: {
  href: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <a className="button" href={href} download>
      <Download aria-hidden /> {children}
    </a>
  );
}

/** A secret or a link, with a button that copies it. */
export function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const [isCopied, setCopied] = useState(false);
  const copy = (): void => void navigator.clipboard.writeText(text).then(() => setCopied(true));
  return (
    <div className="field">
      <span className="label">{label}</span>
      <div className="copyable">
        <code>{text}</code>
        {isSecureContext && (
          <Button size="small" onClick={copy} aria-label={`Copy ${label}`}>
            {isCopied ? <Check aria-hidden /> : <Copy aria-hidden />}
            {isCopied ? 'Copied' : 'Copy'}
          </Button>
        )}
      </div>
    </div>
  );
}
