import type { ReactNode } from 'react';
import { Page, Tabs } from '../../kit/page';
import { WALLET } from '../../session/paths';

const TABS = { [`${WALLET}/qr`]: 'My code', [`${WALLET}/pay`]: 'Pay a code' };

export function QrPage({ children }: { children: ReactNode }): ReactNode {
  return (
    <Page title="QR pay">
      <Tabs label="QR pay" tabs={TABS} />
      {children}
    </Page>
  );
}
