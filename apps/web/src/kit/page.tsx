import { ArrowLeft, SearchX } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { Link, NavLink } from 'react-router';
import { DialogHost } from './dialog-host';
import { Empty } from './loaded';
import { useStore } from './store';

interface Titled {
  readonly about?: ReactNode;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export interface PageProps extends Titled {
  readonly title: string;
  readonly back?: { to: string; label: string };
}

export function Page({ title, about, actions, back, children }: PageProps): ReactNode {
  const { name } = useStore();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} · ${name}`;
    // A new page is announced and starts at its top, unless one of its fields has taken the focus.
    if (!heading.current?.closest('main')?.contains(document.activeElement)) {
      heading.current?.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
  }, [title, name]);

  return (
    <DialogHost>
      <div className="page">
        {back && (
          <Link className="back" to={back.to}>
            <ArrowLeft aria-hidden /> {back.label}
          </Link>
        )}
        <header>
          <div>
            <h1 ref={heading} tabIndex={-1}>
              {title}
            </h1>
            {about && <p className="muted">{about}</p>}
          </div>
          {actions && <div className="row">{actions}</div>}
        </header>
        {children}
      </div>
    </DialogHost>
  );
}

export function Card({ title, about, actions, children }: Titled & { title?: string }): ReactNode {
  return (
    <section className="card">
      {title && (
        <header>
          <div>
            <h2>{title}</h2>
            {about && <p className="muted">{about}</p>}
          </div>
          {actions && <div className="row">{actions}</div>}
        </header>
      )}
      {children}
    </section>
  );
}

/** Names and values. One whose value is null, undefined or false is left out. */
export function Facts({ facts }: { facts: Readonly<Record<string, ReactNode>> }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(facts)
        .filter(([, value]) => value !== null && value !== undefined && value !== false)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

/** Links to sibling pages. `tabs` maps each path to its label. */
export function Tabs({
  label,
  tabs,
}: {
  label: string;
  tabs: Readonly<Record<string, string>>;
}): ReactNode {
  return (
    <nav className="tabs" aria-label={label}>
      {Object.entries(tabs).map(([to, text]) => (
        <NavLink key={to} to={to} end>
          {text}
        </NavLink>
      ))}
    </nav>
  );
}

export function NotFound({ home }: { home: string }): ReactNode {
  return (
    <Page title="Page not found">
      <Empty icon={SearchX} title="There is nothing at this address">
        <Link to={home}>Go to the start</Link>
      </Empty>
    </Page>
  );
}
