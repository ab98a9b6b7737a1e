import { type ReactNode, Suspense } from 'react';
import { Outlet, useParams } from 'react-router';
import { Loaded, Spinner } from '../../kit/loaded';
import { Page, Tabs } from '../../kit/page';
import { isClosed, nameOf, useCustomer } from './customer';
import './customers.css';
import { StatusBadges } from './status-badges';

export default function CustomerPage(): ReactNode {
  const id = Number(useParams().id);
  const result = useCustomer(id);
  const shown = result.data;
  const here = `/admin/customers/${id}`;
  const tabs = {
    [here]: 'Overview',
    [`${here}/statement`]: 'Statement',
    [`${here}/messages`]: 'Messages',
  };

  return (
    <Page
      title={shown ? nameOf(shown) : 'Customer'}
      about={
        shown && (
          <>
            {!isClosed(shown) && nameOf(shown) !== shown.email && shown.email}{' '}
            <StatusBadges customer={shown} />
          </>
        )
      }
      back={{ to: '/admin/customers', label: 'Customers' }}
    >
      <Loaded result={result}>
        {(customer) => (
          <>
            <Tabs label="Customer" tabs={tabs} />
            <Suspense fallback={<Spinner />}>
              <Outlet key={id} context={customer} />
            </Suspense>
          </>
        )}
      </Loaded>
    </Page>
  );
}
