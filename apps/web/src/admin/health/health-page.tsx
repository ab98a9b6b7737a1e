import type { ReactNode } from 'react';
import { api, type ResponseOf } from '../../api';
import { Button } from '../../kit/buttons';
import { Loaded } from '../../kit/loaded';
import { Badge, Notice } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import './health.css';

type Report = ResponseOf<'check_store'>;
type Finding = Report['findings'][number];

const TITLES: Readonly<Record<Finding['check'], string>> = {
  services: 'Services',
  restore: 'Restore',
  database: 'Database',
  replication: 'Replication',
  backup: 'Backup',
  clock: 'Clock',
  queues: 'Queues',
  public_url: 'Public address',
  mail: 'Mail',
  spf: 'Mail: SPF',
  dkim: 'Mail: DKIM',
  dmarc: 'Mail: DMARC',
  shop: 'Shop',
};

const TONES = { ok: 'good', warning: 'warning', problem: 'bad' } as const;

const SUMMARIES = {
  ok: 'Every check passed.',
  warning: 'Nothing is broken, but some things deserve a look.',
  problem: 'Something needs to be mended. Show this page to whoever runs your server.',
};

function Findings({ title, findings }: { title: string; findings: Finding[] }): ReactNode {
  if (findings.length === 0) return null;
  return (
    <Card title={title}>
      <ul className="findings">
        {findings.map(({ check, status, message, advice }) => (
          <li key={`${check} ${message}`}>
            <h3>{TITLES[check]}</h3>
            <Badge status={status === 'ok' ? 'passed' : status} tone={TONES[status]} />
            <div>
              <p>{message}</p>
              {advice && (
                <p>
                  <strong>What to do:</strong> {advice}
                </p>
              )}
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}

function Results({ status, findings }: Report): ReactNode {
  const having = (wanted: Finding['status']): Finding[] =>
    findings.filter((finding) => finding.status === wanted);
  return (
    <>
      <Notice tone={TONES[status]}>{SUMMARIES[status]}</Notice>
      <Findings title="Needs attention" findings={[...having('problem'), ...having('warning')]} />
      <Findings title="In order" findings={having('ok')} />
    </>
  );
}

export default function HealthPage(): ReactNode {
  const result = api.useQuery(
    'get',
    '/wp-json/wkwp-wallet/v1/doctor',
    {},
    { staleTime: 0, refetchOnWindowFocus: false },
  );
  return (
    <Page
      title="Health"
      about="Checks of the store’s set-up. They change nothing."
      actions={
        <Button disabled={result.isFetching} onClick={() => void result.refetch()}>
          Check again
        </Button>
      }
    >
      <Loaded result={result}>{(report) => <Results {...report} />}</Loaded>
    </Page>
  );
}
