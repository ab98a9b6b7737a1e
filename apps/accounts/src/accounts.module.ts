import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { ApiKeysService } from './api-keys/api-keys.service';
import { ApplicationPasswordsController } from './application-passwords/application-passwords.controller';
import { AuthenticationService } from './sign-in/authentication.service';
import { AuditLogController } from './audit/audit-log.controller';
import { PersonalDataService } from './erasure/personal-data.service';
import { CustomerImportService } from './imports/customer-import.service';
import { ImportedLinksService } from './imports/imported-links.service';
import { ShopLinksService } from './links/shop-links.service';
import { ShopLinksController } from './links/shop-links.controller';
import { WaitingLinksService } from './links/waiting-links.service';
import { EarlierTransactionsService } from './moving-in/earlier-transactions.service';
import { MoveInService } from './moving-in/move-in.service';
import { MoveInPermissionService } from './moving-in/move-in-permission.service';
import { MergesService } from './merges/merges.service';
import { PairingController } from './pairing/pairing.controller';
import { PairingService } from './pairing/pairing.service';
import { ShopKey } from './pairing/shop-key';
import { SettingsService } from './settings/settings.service';
import { SettingsController } from './settings/settings.controller';
import { AttemptsService } from './sign-in/attempts.service';
import { FirstAdministratorService } from './sign-in/first-administrator.service';
import { LoginLinksController } from './sign-in/login-links.controller';
import { LoginsController } from './sign-in/logins.controller';
import { PasswordResetsController } from './sign-in/password-resets.controller';
import { ReauthenticationService } from './sign-in/reauthentication.service';
import { RegistrationsService } from './sign-in/registrations.service';
import { SessionsService } from './sign-in/sessions.service';
import { TokensService } from './sign-in/tokens.service';
import { storage } from './accounts.migrations';
import { AccountChangesService } from './users/account-changes.service';
import { ContactChangesService } from './contact-changes/contact-changes.service';
import { ContactChangesController } from './contact-changes/contact-changes.controller';
import { CustomersController } from './users/customers.controller';
import { ErasuresService } from './erasure/erasures.service';
import { UserCacheService } from './users/user-cache.service';
import { MailboxProofs } from './users/mailbox-proofs';
import { OwnAccountController } from './users/own-account.controller';
import { PromotionsService } from './users/promotions.service';
import { UsersService } from './users/users.service';

@Module({
  controllers: [
    PersonalDataService,
    ApiKeysService,
    ApplicationPasswordsController,
    AuditLogController,
    AuthenticationService,
    ContactChangesController,
    CustomersController,
    ErasuresService,
    FirstAdministratorService,
    CustomerImportService,
    UserCacheService,
    LoginLinksController,
    LoginsController,
    MailboxProofs,
    MoveInService,
    MergesService,
    OwnAccountController,
    PairingController,
    PasswordResetsController,
    RegistrationsService,
    ShopLinksController,
    SettingsController,
  ],
  providers: [
    AccountChangesService,
    AttemptsService,
    SettingsService,
    ContactChangesService,
    ImportedLinksService,
    ShopLinksService,
    PairingService,
    EarlierTransactionsService,
    MoveInPermissionService,
    PromotionsService,
    ReauthenticationService,
    SessionsService,
    ShopKey,
    TokensService,
    UsersService,
    WaitingLinksService,
  ],
})
class AccountsModule {}

export const accounts: Service = { name: 'accounts', module: AccountsModule, storage: [storage] };
