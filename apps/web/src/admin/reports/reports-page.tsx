import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, DownloadButton } from '../../kit/buttons';
import { Page, Tabs } from '../../kit/page';
import './reports.css';

const TABS = {
  '/admin/reports': 'Monthly report',
  '/admin/reports/trial-balance': 'Trial balance',
  '/admin/reports/exports': 'Exports',
};

export function ReportsPage({ children }: { children: ReactNode }): ReactNode {
  return (
    <Page title="Reports">
      <Tabs label="Reports" tabs={TABS} />
      {children}
    </Page>
  );
}

export function PrintOrExport({ csv }: { csv: string }): ReactNode {
  return (
    <>
      <Button onClick={() => print()}>
        <Printer aria-hidden /> Print
      </Button>
      <DownloadButton href={csv} />
    </>
  );
}
