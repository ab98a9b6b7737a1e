import { type ReactNode, useState } from 'react';
import { api, type ResponseOf } from '../../api';
import { CheckField } from '../../kit/fields';
import { MutationForm } from '../../kit/form';
import { Time } from '../../kit/formats';
import { Loaded } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { payoutTerm } from '../../kit/payouts';
import { moneyColumn, Table } from '../../kit/table';
import { isAdministrator, useMe } from '../../session/me';

const PATH = '/wp-json/wkwp-wallet/v1/restore';

type Review = ResponseOf<'get_restore_pause'>;

function Waiting({ waiting }: Pick<Review, 'waiting'>): ReactNode {
  return (
    <Card
      title="Mail and webhooks"
      about="These are sent when you resume. Those from the backup have probably been sent once. Codes and reset links are not held back."
    >
      {waiting.length === 0 ? (
        <p>Nothing is waiting.</p>
      ) : (
        <Table
          label="Waiting mail and webhooks"
          rows={waiting}
          columns={[
            { title: 'Kind', cell: ({ channel }) => (channel === 'mail' ? 'Mail' : 'Webhook') },
            { title: 'Name', cell: ({ name }) => <code>{name}</code> },
            { title: 'From the backup', isNumber: true, cell: (row) => row.from_backup },
            { title: 'Since the restore', isNumber: true, cell: (row) => row.since_restore },
          ]}
        />
      )}
    </Card>
  );
}

function Paused({ review }: { review: Review }): ReactNode {
  const { backup_taken_at: from, restored_at: to, withdrawals, withdrawals_total: total } = review;
  const mayResume = isAdministrator(useMe());
  const [paid, setPaid] = useState<number[]>([]);
  const [isChecked, setChecked] = useState(false);
  const resume = api.useMutation('post', `${PATH}/resume`, { meta: { refetch: [PATH] } });
  const mark = (id: number, isPaid: boolean): void =>
    setPaid(isPaid ? [...paid, id] : paid.filter((other) => other !== id));

  return (
    <>
      <Notice tone="warning">
        Payouts, webhooks and mail are paused. The store knows nothing of what it did between{' '}
        {from && <Time at={from} />} and {to && <Time at={to} />}.
      </Notice>
      <Card
        title="Withdrawals"
        about="Look up the payouts of that time at your bank or provider, and tick those that are listed here. If one is not listed, its money is back in the customer’s wallet, so debit that wallet."
      >
        {total === 0 ? (
          <p>None was pending in the backup.</p>
        ) : (
          <Table
            label="Withdrawals that may have been paid"
            rows={withdrawals}
            columns={[
              {
                title: 'Customer',
                cell: ({ email }) => email,
                detail: ({ method }) => payoutTerm(method),
              },
              { title: 'Requested', cell: ({ created_at }) => <Time at={created_at} /> },
              moneyColumn('Payout', 'payout'),
              {
                title: 'Already paid',
                cell: ({ id }) => (
                  <CheckField
                    label={`Withdrawal ${id}`}
                    disabled={!mayResume}
                    value={paid.includes(id)}
                    onChange={(isPaid) => mark(id, isPaid)}
                  />
                ),
              },
            ]}
          />
        )}
        {total > withdrawals.length && <p className="muted">These are the newest of {total}.</p>}
      </Card>
      <Waiting waiting={review.waiting} />
      {mayResume ? (
        <Card
          title="Resume"
          about="The ticked withdrawals are approved without a webhook or mail, so nobody pays them again. The others stay pending."
        >
          <MutationForm mutation={resume} submit="Resume" request={{ body: { paid } }}>
            <CheckField
              label="I have checked the payouts since the backup"
              required
              value={isChecked}
              onChange={setChecked}
            />
          </MutationForm>
        </Card>
      ) : (
        <Notice>Only an administrator can resume.</Notice>
      )}
    </>
  );
}

export default function RestorePage(): ReactNode {
  return (
    <Page title="After a restore" about="What may have gone out since the backup was taken.">
      <Loaded result={api.useQuery('get', PATH, {})}>
        {(review) =>
          review.paused ? (
            <Paused review={review} />
          ) : (
            <Notice tone="good">Payouts, webhooks and mail are running.</Notice>
          )
        }
      </Loaded>
    </Page>
  );
}
