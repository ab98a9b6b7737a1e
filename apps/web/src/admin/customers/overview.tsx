import { ReceiptText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, KEEP_PREVIOUS } from '../../api';
import { LinkButton } from '../../kit/buttons';
import { DialogButton } from '../../kit/dialog-host';
import { EarlierHistory } from '../../kit/earlier-history';
import { humanise, Time } from '../../kit/formats';
import { PagedTable } from '../../kit/lists';
import { Empty, Loaded } from '../../kit/loaded';
import { Card, Facts } from '../../kit/page';
import { WALLET_COLUMNS } from '../transactions/entry-columns';
import { BalanceCard } from './balance-card';
import { ContactChangeCard } from './contact-change';
import { Controls } from './controls';
import { type Customer, isClosed, isErased, useShownCustomer } from './customer';
import { Limits } from './limits';
import { MergeCard, MergedNotice } from './merge-card';
import { PrivacyCard } from './privacy-card';
import { ProfileDialog } from './profile-dialog';
import { ShopLinkCard } from './shop-link';
import { useStanding, useWallet } from './wallet';

const RECENT = 8;

const RECORDS = {
  transfers: 'Transfers',
  requests: 'Money requests',
  gifts: 'Gifts',
  orders: 'Orders',
  charges: 'Charges',
  debts: 'Pay later',
  withdrawals: 'Withdrawals',
  refunds: 'Refund requests',
  kyc: 'Identity checks',
  audit: 'Audit log',
};

/** All that a support call needs, on one screen. */
export default function Overview(): ReactNode {
  const customer = useShownCustomer();
  const id = customer.user_id;
  const wallet = useWallet(id);
  const standing = useStanding(id);

  return (
    <div className="stack customer-overview">
      <div className="stack">
        {customer.merged_into !== null && <MergedNotice intoId={customer.merged_into} />}
        <Loaded result={wallet}>
          {(money) => <BalanceCard customer={customer} wallet={money} standing={standing.data} />}
        </Loaded>
        <History id={id} />
        <Earlier id={id} />
        <Card title="Limits used">
          <Loaded result={standing}>{(used) => <Limits standing={used} />}</Loaded>
        </Card>
        <Card title="Other records">
          <div className="row">
            {Object.entries(RECORDS).map(([path, label]) => (
              <LinkButton key={path} size="small" to={`/admin/${path}?user_id=${id}`}>
                {label}
              </LinkButton>
            ))}
          </div>
        </Card>
        {!isErased(customer) && <PrivacyCard customer={customer} />}
      </div>
      {!isClosed(customer) && (
        <div className="stack">
          <ContactChangeCard customer={customer} />
          <ShopLinkCard customer={customer} />
          <Profile customer={customer} />
          <Controls customer={customer} kycStatus={wallet.data?.kyc_status} />
          <MergeCard customer={customer} />
        </div>
      )}
    </div>
  );
}

function History({ id }: { id: number }): ReactNode {
  const query = { user_id: id, per_page: RECENT };
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/transactions', { params: { query } });
  return (
    <Card title="History" actions={<Link to={`/admin/transactions?user_id=${id}`}>See all</Link>}>
      <PagedTable
        result={result}
        empty={<Empty icon={ReceiptText} title="No transactions yet" />}
        label="Transactions"
        columns={WALLET_COLUMNS}
      />
    </Card>
  );
}

function Earlier({ id }: { id: number }): ReactNode {
  const [page, setPage] = useState(1);
  const params = { path: { user_id: id }, query: { page, per_page: RECENT } };
  const result = api.useQuery(
    'get',
    '/wp-json/wkwp-wallet/v1/wallets/{user_id}/earlier_transactions',
    { params },
    KEEP_PREVIOUS,
  );
  return <EarlierHistory result={result} onPage={setPage} />;
}

function Profile({ customer }: { customer: Customer }): ReactNode {
  const edit = (
    <DialogButton size="small" dialog={<ProfileDialog customer={customer} />}>
      Edit profile
    </DialogButton>
  );
  return (
    <Card title="Profile" actions={edit}>
      <Facts
        facts={{
          Phone: customer.phone,
          Username: customer.username,
          'Billing email': customer.billing_email,
          'Id in the shop': customer.shop_user_id,
          'External id': customer.external_id,
          Roles: customer.roles.map(humanise).join(', '),
          Joined: <Time at={customer.created_at} dateOnly />,
        }}
      />
    </Card>
  );
}
