import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { api, client } from '../../api';
import { Button } from '../../kit/buttons';
import { Time } from '../../kit/formats';
import { Empty, Loaded } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Facts, Page } from '../../kit/page';
import { useMe } from '../../session/me';
import type { Credentials, Draft } from '../send/payment/payment';
import { PaymentFlow } from '../send/payment/payment-flow';
import { LivePrice } from '../send/payment/price';
import { Summary } from '../send/payment/summary';
import { FeatureGate } from '../shell/feature-gate';
import { CloseRequestButton } from './close-request-button';
import { BACK, type MoneyRequest, requesterOf, STATES } from './wording';

interface Props {
  readonly request: MoneyRequest;
  readonly review: (draft: Draft) => void;
}

function PayOrDecline({ request, review }: Props): ReactNode {
  const { id, amount, message, requester_id: recipientId } = request;
  const draft = { to: requesterOf(request), recipientId, amount, note: message ?? undefined };
  const canPay = useMe().features.transfers.open;
  return (
    <>
      <FeatureGate feature="transfers">
        <LivePrice amount={amount} recipientId={recipientId} />
      </FeatureGate>
      <div className="form-buttons">
        {canPay && (
          <Button tone="primary" onClick={() => review(draft)}>
            Review and pay
          </Button>
        )}
        <CloseRequestButton id={id} how="decline" />
      </div>
    </>
  );
}

function Details({ request, review }: Props): ReactNode {
  const isMine = request.requester_id === useMe().user_id;
  const { status, last_failure: failure, expires_at: expiry, closed_at: closing } = request;
  const { badge, tone, toPayer, toRequester = toPayer } = STATES[status];
  const isOpen = status === 'pending';
  return (
    <Card>
      <Summary amount={request.amount}>
        {isMine ? `You asked ${request.recipient_email}` : `${requesterOf(request)} asked you`}
      </Summary>
      {isOpen && failure ? (
        <Notice tone="warning">
          A payment on <Time at={failure.at} /> did not go through.{' '}
          {isMine ? 'They can try again.' : failure.message}
        </Notice>
      ) : (
        <Notice tone={isOpen ? 'neutral' : tone}>{isMine ? toRequester : toPayer}</Notice>
      )}
      <Facts
        facts={{
          For: request.message,
          Asked: <Time at={request.created_at} />,
          'Open until': isOpen && expiry && <Time at={expiry} />,
          [badge]: closing && <Time at={closing} />,
        }}
      />
      {isOpen && !isMine && <PayOrDecline request={request} review={review} />}
      {isOpen && isMine && (
        <div className="form-buttons">
          <CloseRequestButton id={request.id} how="cancel" />
        </div>
      )}
    </Card>
  );
}

function Request({ id, review }: { id: number } & Pick<Props, 'review'>): ReactNode {
  const me = useMe();
  const result = api.useQuery('get', '/wp-json/walletpro/v1/money-requests/{id}', {
    params: { path: { id } },
  });
  const { data, error } = result;
  // Staff may read anybody's request, but this page would have them pay from another's wallet.
  const isOthers = data && ![data.requester_id, data.recipient_id].includes(me.user_id);
  if (isOthers || error?.data.status === 404 || error?.data.status === 400) {
    return (
      <Card>
        <Empty icon={SearchX} title="We could not find this request">
          <p>You are signed in as {me.email}. It may have been sent to another address.</p>
        </Empty>
      </Card>
    );
  }
  return (
    <Loaded result={result}>{(request) => <Details request={request} review={review} />}</Loaded>
  );
}

export default function RequestPage(): ReactNode {
  const id = Number(useParams().id);
  return (
    <PaymentFlow
      name={`accept:${id}`}
      pay={({ password, otp }: Draft & Credentials, headers) =>
        client.POST('/wp-json/walletpro/v1/money-requests/{id}/accept', {
          params: { path: { id } },
          body: { password, otp },
          headers,
        })
      }
      outcomeOf={() => ({})}
      receipt={{ title: 'Request paid', link: 'All requests', path: 'requests' }}
    >
      {(review) => (
        <Page title="Money request" back={BACK}>
          <FeatureGate feature="money_requests">
            <Request id={id} review={review} />
          </FeatureGate>
        </Page>
      )}
    </PaymentFlow>
  );
}
