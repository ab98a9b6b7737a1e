import type { ReactNode } from 'react';
import { api, useSingleFlight } from '../../api';
import { ErrorNotice, Notice } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { useMe } from '../../session/me';
import { inOneLine } from '../history/wording';
import { SignOutButton } from '../shell/menu';
import { ApplicationPasswords } from './application-passwords';
import { ChangeEmail, ChangePassword, ChangePhone, ChangeProfile, Unlock } from './changes';
import { Setting } from './setting';

function SelfLock(): ReactNode {
  const { transfers_disabled: isLocked, transfers_locked: isLockedByStaff } = useMe();
  const lock = useSingleFlight(
    api.useMutation('patch', '/wp-json/wkwc_wallet/v1/me', {
      onSuccess: () => toast('Transfers are locked.'),
    }),
  );
  return (
    <>
      <Setting
        name="Transfers"
        verb={isLocked ? 'Unlock' : 'Lock'}
        dialog={<Unlock />}
        onClick={isLocked ? undefined : () => lock.mutate({ body: { transfers_disabled: true } })}
      >
        {isLocked
          ? 'Locked by you. You can still receive money.'
          : 'Worried about your account? Stop money being sent from it.'}
      </Setting>
      <ErrorNotice error={lock.error} />
      {isLockedByStaff && (
        <Notice tone="warning">The store has locked your transfers. Only it can lift that.</Notice>
      )}
    </>
  );
}

export default function SettingsPage(): ReactNode {
  const me = useMe();
  const name = [me.first_name, me.last_name].filter(Boolean).join(' ');
  return (
    <Page title="Settings">
      <Card title="About you">
        <Setting name="Profile" verb="Edit" dialog={<ChangeProfile />}>
          {inOneLine(name, me.username) || 'No name yet'}
        </Setting>
        <Setting name="Email" verb="Change" dialog={<ChangeEmail />}>
          {me.email}
        </Setting>
        <Setting name="Phone" verb={me.phone ? 'Change' : 'Add'} dialog={<ChangePhone />}>
          {me.phone ?? 'No number yet'}
        </Setting>
        {me.pending_email && (
          <Notice>
            Open the link we sent to <strong>{me.pending_email}</strong> to start using it.
          </Notice>
        )}
        {me.contact_change && (
          <Notice tone="warning">
            Your shop account has new details:{' '}
            <strong>{inOneLine(me.contact_change.email, me.contact_change.phone)}</strong>. If they
            are yours, confirm them with the link that we sent to {me.email}. If you have lost that
            mailbox, or they are not yours, contact the store.
          </Notice>
        )}
      </Card>
      <Card title="Security">
        <Setting
          name="Password"
          verb={me.has_password ? 'Change' : 'Set'}
          dialog={<ChangePassword />}
        >
          {me.has_password
            ? 'Changing it signs out your other devices, and revokes your application passwords.'
            : 'No password yet'}
        </Setting>
        <SelfLock />
      </Card>
      <ApplicationPasswords />
      <SignOutButton />
    </Page>
  );
}
