import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Dialog } from '../../kit/dialogs';
import { Time } from '../../kit/formats';
import { Facts } from '../../kit/page';
import { Table } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { FIELDS } from '../settings/fields';
import { GROUPS } from '../settings/groups';
import { actionLabelOf, actorOf, type AuditEntry, pageOf } from './labels';
import { labelOf, leavesOf, PlainValue } from './plain-data';

/** A setting's label, as on the settings page. */
function settingLabelOf(path: string): string {
  const [, group] = Object.entries(GROUPS).find(([name]) => path.startsWith(`${name}.`)) ?? [];
  const [, field] = Object.entries(FIELDS).find(([name]) => name === path) ?? [];
  return group && field ? `${group[1]}: ${field[0]}` : labelOf(path);
}

export function EntryDialog({ entry }: { entry: AuditEntry }): ReactNode {
  const [before, after] = [new Map(leavesOf(entry.before)), new Map(leavesOf(entry.after))];
  const paths = [...new Set([...before.keys(), ...after.keys()])];
  const page = pageOf(entry);
  return (
    <Dialog title={actionLabelOf(entry)} isWide>
      <Facts
        facts={{
          When: <Time at={entry.created_at} />,
          By: actorOf(entry),
          Customer: entry.user_id && <CustomerLink userId={entry.user_id} />,
          Record: page && <Link to={page}>Open it</Link>,
        }}
      />
      {paths.length > 0 && (
        <Table
          label="Changes"
          rows={paths}

          columns={[
            { title: 'What', cell: entry.action === 'settings.updated' ? settingLabelOf : labelOf },
            { title: 'Before', cell: (path) => <PlainValue value={before.get(path)} /> },
            { title: 'After', cell: (path) => <PlainValue value={after.get(path)} /> },
          ]}
        />
      )}
    </Dialog>
  );
}
