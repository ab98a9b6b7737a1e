import type { ReactNode } from 'react';
import './figures.css';

interface Figure {
  readonly name: string;
  readonly value: ReactNode;
  readonly about?: ReactNode;
}

/** A few numbers to take in at a glance. */
export function Figures({ figures }: { figures: readonly Figure[] }): ReactNode {
  return (
    <dl className="console-figures">
      {figures.map(({ name, value, about }) => (
        <div key={name}>
          <dt className="muted">{name}</dt>
          <dd>{value}</dd>
          {about && <dd className="muted">{about}</dd>}
        </div>
      ))}
    </dl>
  );
}
