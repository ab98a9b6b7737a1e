import { Circle, CircleCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api } from '../../api';
import { Button } from '../../kit/buttons';
import { Card } from '../../kit/page';
import { useStore } from '../../kit/store';
import { useShopStatus, useSummary } from '../shell/queues';
import { useMailStatus } from './mail-status';

const HIDDEN = 'first-steps-hidden';
const UNNAMED = 'Wallet';

/** A store with this many entries in a month is in use, so it gets no checklist. */
const ESTABLISHED = 100;

export function FirstSteps(): ReactNode {
  const [isHidden, setHidden] = useState(() => localStorage.getItem(HIDDEN) !== null);
  const summary = useSummary().data;
  if (isHidden || !summary || summary.transaction_count >= ESTABLISHED) return null;
  const hide = (): void => {
    localStorage.setItem(HIDDEN, 'yes');
    setHidden(true);
  };
  return <Checklist hasBalances={summary.total_liability > 0} onHide={hide} />;
}

function Checklist({
  hasBalances,
  onHide,
}: {
  hasBalances: boolean;
  onHide: () => void;
}): ReactNode {
  const { name } = useStore();
  const settings = api.useQuery('get', '/wp-json/wkwp-wallet/v1/settings').data;
  const mail = useMailStatus().data;
  const shop = useShopStatus().data;
  if (!settings || !mail || !shop) return null;

  const steps = [
    {
      title: 'Name your store',
      about: 'And choose the time zone that reports follow.',
      to: 'settings/store',
      isDone: name !== UNNAMED,
    },
    {
      title: 'Connect your mail',
      about: 'It carries codes and receipts.',
      to: 'settings/mail',
      isDone: !['mailbox', 'none'].includes(mail.mail_provider),
    },
    {
      title: 'Turn on transfers',
      about: 'With your own limits and fee.',
      to: 'settings/transfers',
      isDone: settings.transfers.enabled,
    },
    {
      title: 'Connect your shop',
      about: 'Install the plugin, so that customers can pay.',
      to: 'woocommerce',
      isDone: shop.webhook_secret_set || shop.fetches_orders || shop.last_order_at !== null,
    },
    {
      title: 'Bring in balances',
      about: 'Import customers and their credit.',
      to: 'import',
      isDone: hasBalances,
    },
  ];
  const done = steps.filter(({ isDone }) => isDone).length;
  if (done === steps.length) return null;

  return (
    <Card
      title="Get your store ready"
      about={`${done} of ${steps.length} done`}
      actions={
        <Button size="small" tone="quiet" onClick={onHide}>
          Hide this list
        </Button>
      }
    >
      <ol className="dashboard-steps">
        {steps.map(({ title, about, to, isDone }) => (
          <li key={to}>
            {isDone ? (
              <CircleCheck className="gain" role="img" aria-label="Done" />
            ) : (
              <Circle className="muted" role="img" aria-label="To do" />
            )}
            <div>
              <Link to={`/admin/${to}`}>{title}</Link>
              <p className="muted">{about}</p>
            </div>
          </li>
        ))}
      </ol>
    </Card>
  );
}
