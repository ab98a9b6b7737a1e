import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { Brand } from '../kit/brand';
import { Page } from '../kit/page';
import './public-page.css';

/** The frame of the pages that are open to anyone. */
export function PublicPage({
  title,
  about,
  footer,
  children,
}: {
  title: string;
  about?: ReactNode;
  footer?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <main className="entrance">
      <Brand />
      <div className="card">
        <Page title={title} about={about}>
          {children}
        </Page>
      </div>
      {footer && <p className="muted">{footer}</p>}
    </main>
  );
}

/** The token of the link that led here, or an empty text. */
export const useToken = (): string => useSearchParams()[0].get('token') ?? '';
