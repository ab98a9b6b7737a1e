import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { Brand } from '../kit/brand';
import { Page, type PageProps } from '../kit/page';
import './public-page.css';

/** The frame of the pages that are open to anyone. */
export function PublicPage({ footer, ...page }: PageProps & { footer?: ReactNode }): ReactNode {
  return (
    <main className="stack entrance">
      <Brand />
      <div className="card">
        <Page {...page} />
      </div>
      {footer && <p className="muted">{footer}</p>}
    </main>
  );
}

/** The token of the link that led here, or an empty text. */
export const useToken = (): string => useSearchParams()[0].get('token') ?? '';
