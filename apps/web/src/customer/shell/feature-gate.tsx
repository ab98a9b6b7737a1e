import { Ban, CloudOff, Hourglass, Lock, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { ME_KEY, queryClient } from '../../api';
import { Button, LinkButton } from '../../kit/buttons';
import { Empty } from '../../kit/loaded';
import { Card } from '../../kit/page';
import { type Me, useMe } from '../../session/me';
import { WALLET } from '../../session/paths';
import type { Feature } from './features';

const PURPOSES: Record<Feature, string> = {
  transfers: 'send',
  qr_pay: 'pay by QR code',
  gifts: 'send gifts',
  money_requests: 'request money',
  refund_requests: 'ask for a refund',
  bnpl: 'pay later',
  withdrawals: 'withdraw',
};

function Unverified({ me, feature }: { me: Me; feature: Feature }): ReactNode {
  const isPending = me.kyc_status === 'pending';
  return (
    <Empty
      icon={isPending ? Hourglass : ShieldCheck}
      title={`Verify identity to ${PURPOSES[feature]}`}
    >
      <p>
        {isPending
          ? 'We are checking your documents, and will email you when that is done.'
          : 'The store needs to know that it is really you. It takes a few minutes.'}
      </p>
      <LinkButton tone={isPending ? undefined : 'primary'} to={`${WALLET}/identity`}>
        {isPending ? 'See my verification' : 'Verify identity'}
      </LinkButton>
    </Empty>
  );
}

function Locked({ me }: { me: Me }): ReactNode {
  return (
    <Empty icon={Lock} title="Transfers are locked for this account">
      {me.transfers_locked ? (
        <p>The store has locked them. Contact the store to have the lock lifted.</p>
      ) : (
        <>
          <p>You locked them yourself, and can unlock them at any time.</p>
          <LinkButton tone="primary" to={`${WALLET}/settings`}>
            Unlock in Settings
          </LinkButton>
        </>
      )}
    </Empty>
  );
}

function ClosedFeature({ me, feature }: { me: Me; feature: Feature }): ReactNode {
  const { reason, message } = me.features[feature];
  if (reason === 'kyc_required') return <Unverified me={me} feature={feature} />;
  if (reason === 'transfers_locked') return <Locked me={me} />;
  if (reason === 'service_unavailable') {
    return (
      <Empty icon={CloudOff} title="This is unavailable right now">
        <p>Your money is safe. Try again in a moment.</p>
        <Button onClick={() => void queryClient.invalidateQueries({ queryKey: ME_KEY })}>
          Try again
        </Button>
      </Empty>
    );
  }
  return (
    <Empty icon={Ban} title={message ?? 'This is not available.'}>
      {reason === 'account_suspended' && <p>Contact the store for help.</p>}
      <LinkButton to={WALLET}>Back to my wallet</LinkButton>
    </Empty>
  );
}

/** Shows its children if the customer may use the feature, or else why not and what to do. */
export function FeatureGate({
  feature,
  children,
}: {
  feature: Feature;
  children: ReactNode;
}): ReactNode {
  const me = useMe();
  if (me.features[feature].open) return children;
  return (
    <Card>
      <ClosedFeature me={me} feature={feature} />
    </Card>
  );
}
