import type { ReactNode } from 'react';
import { Link, Navigate, useParams } from 'react-router';
import { api } from '../../api';
import { Copyable } from '../../kit/buttons';
import { Loaded } from '../../kit/loaded';
import { Page, Tabs } from '../../kit/page';
import { GroupForm } from './group-form';
import { GROUPS, TABS } from './groups';
import './settings.css';
import type { Group } from './values';

const pathOf = (tab: string): string => `/admin/settings/${tab}`;

const INTRODUCTIONS: Partial<Record<Group, ReactNode>> = {
  mail: (
    <p className="muted">
      Once it is saved, <Link to="/admin/messages">send yourself a test</Link>.
    </p>
  ),
  woocommerce: (
    <div className="field">
      <p className="muted">
        <Link to="/admin/woocommerce">Pairing the plugin</Link> fills these in. Change them only to
        connect a shop without it.
      </p>
      <Copyable
        label="Webhook address"
        text={`${location.origin}/wp-json/wkwp-wallet/v1/woocommerce/webhook`}
      />
      <p className="hint">
        In WooCommerce → Settings → Advanced → Webhooks, add four that deliver here: Order created,
        Order updated, Customer created and Customer updated.
      </p>
    </div>
  ),
};

export default function SettingsPage(): ReactNode {
  const { group: tab } = useParams();
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/settings');
  const all = Object.keys(GROUPS) as Group[];
  const groups = all.filter((group) => GROUPS[group][0] === tab);
  if (groups.length === 0) {
    // A link may name a group in place of its tab.
    const named = all.find((group) => group === tab) ?? 'store';
    return <Navigate to={pathOf(GROUPS[named][0])} replace />;
  }

  const tabs = Object.entries(TABS).map(([name, label]) => [pathOf(name), label] as const);
  return (
    <Page title="Settings" about="Each card is saved on its own, and applies at once.">
      <div className="stack settings">
        <Tabs label="Groups of settings" tabs={Object.fromEntries(tabs)} />
        <Loaded result={result}>
          {(settings) =>
            groups.map((group) => (
              <GroupForm key={group} group={group} settings={settings}>
                {INTRODUCTIONS[group]}
              </GroupForm>
            ))
          }
        </Loaded>
      </div>
    </Page>
  );
}
