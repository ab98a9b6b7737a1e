import { CircleCheck } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';

const SHOWN_MS = 5000;
const toasts = new EventTarget();

/** Confirms that something is done. */
export function toast(message: string): void {
  toasts.dispatchEvent(new CustomEvent('toast', { detail: message }));
}

export function Toasts(): ReactNode {
  const [message, setMessage] = useState('');
  useEffect(() => {
    let timer: number | undefined;
    const show = (event: Event): void => {
      setMessage((event as CustomEvent<string>).detail);
      clearTimeout(timer);
      timer = window.setTimeout(() => setMessage(''), SHOWN_MS);
    };
    toasts.addEventListener('toast', show);
    return () => toasts.removeEventListener('toast', show);
  }, []);
  return (
    <div className="toasts" role="status">
      {message && (
        <p>
          <CircleCheck aria-hidden /> {message}
        </p>
      )}
    </div>
  );
}
