import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { ApiKeys } from './access/api-keys';
import { ApplicationPasswords } from './access/application-passwords';
import { Authentication } from './access/authentication';
import { AuditLog } from './audit/audit-log';
import { AccountsData } from './personal-data';
import { ImportedCustomers } from './imports/imported-customers';
import { ImportedLinks } from './imports/imported-links';
import { Linker } from './links/linker';
import { ShopLinks } from './links/shop-links';
import { WaitingLinks } from './links/waiting-links';
import { EarlierTransactions } from './moving-in/earlier-transactions';
import { MovingIn } from './moving-in/moving-in';
import { PermissionToMoveIn } from './moving-in/permission';
import { Merges } from './merges/merges';
import { Pairings } from './pairing/pairings';
import { PluginPages } from './pairing/plugin-pages';
import { ShopKey } from './pairing/shop-key';
import { ChosenSettings } from './settings/chosen-settings';
import { StoreSettings } from './settings/store-settings';
import { Attempts } from './sign-in/attempts';
import { FirstAdministrator } from './sign-in/first-administrator';
import { LoginLinks } from './sign-in/login-links';
import { Logins } from './sign-in/logins';
import { PasswordResets } from './sign-in/password-resets';
import { Reauthentication } from './sign-in/reauthentication';
import { Registrations } from './sign-in/registrations';
import { Sessions } from './sign-in/sessions';
import { Tokens } from './sign-in/tokens';
import { storage } from './storage';
import { AccountChanges } from './users/account-changes';
import { ContactChanges } from './users/contact-changes';
import { ContactConfirmations } from './users/contact-confirmations';
import { Customers } from './users/customers';
import { Erasures } from './users/erasures';
import { KnownUsers } from './users/known-users';
import { MailboxProofs } from './users/mailbox-proofs';
import { OwnAccounts } from './users/own-accounts';
import { Promotions } from './users/promotions';
import { Users } from './users/users';

@Module({
  controllers: [
    AccountsData,
    ApiKeys,
    ApplicationPasswords,
    AuditLog,
    Authentication,
    ContactConfirmations,
    Customers,
    Erasures,
    FirstAdministrator,
    ImportedCustomers,
    KnownUsers,
    LoginLinks,
    Logins,
    MailboxProofs,
    MovingIn,
    Merges,
    OwnAccounts,
    Pairings,
    PasswordResets,
    Registrations,
    ShopLinks,
    StoreSettings,
  ],
  providers: [
    AccountChanges,
    Attempts,
    ChosenSettings,
    ContactChanges,
    ImportedLinks,
    Linker,
    PluginPages,
    EarlierTransactions,
    PermissionToMoveIn,
    Promotions,
    Reauthentication,
    Sessions,
    ShopKey,
    Tokens,
    Users,
    WaitingLinks,
  ],
})
class AccountsModule {}

export const accounts: Service = { name: 'accounts', module: AccountsModule, storage: [storage] };
