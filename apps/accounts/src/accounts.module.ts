import { Module } from '@nestjs/common';
import type { Service } from '@wallet/hosting';
import { migrations } from './accounts.migrations';
import { ApiKeyEntity } from './api-keys/api-key.entity';
import { ApiKeysController } from './api-keys/api-keys.controller';
import { ApiKeysService } from './api-keys/api-keys.service';
import {
  ApplicationPasswordEntity,
  RevokedPasswordEntity,
} from './application-passwords/application-password.entity';
import { ApplicationPasswordsController } from './application-passwords/application-passwords.controller';
import { ApplicationPasswordsService } from './application-passwords/application-passwords.service';
import { AuditLogController } from './audit/audit-log.controller';
import { AuditLogService } from './audit/audit-log.service';
import { ContactChangesController } from './contact-changes/contact-changes.controller';
import { ContactChangesService } from './contact-changes/contact-changes.service';
import { ErasureEntity } from './erasure/erasure.entity';
import { ErasuresController } from './erasure/erasures.controller';
import { PersonalDataController } from './erasure/personal-data.controller';
import { CustomerImportService } from './imports/customer-import.service';
import { ImportedLinksService } from './imports/imported-links.service';
import { ImportsController } from './imports/imports.controller';
import { ProposedLinkEntity } from './links/proposed-link.entity';
import { ShopLinksController } from './links/shop-links.controller';
import { ShopLinksService } from './links/shop-links.service';
import { WaitingLinksService } from './links/waiting-links.service';
import { MergesController } from './merges/merges.controller';
import { EarlierTransactionEntity } from './moving-in/earlier-transaction.entity';
import { EarlierTransactionsService } from './moving-in/earlier-transactions.service';
import { MoveInPermissionService } from './moving-in/move-in-permission.service';
import { MoveInController } from './moving-in/move-in.controller';
import { MoveInService } from './moving-in/move-in.service';
import { PairingController } from './pairing/pairing.controller';
import { SettingsController } from './settings/settings.controller';
import { SettingsService } from './settings/settings.service';
import { AttemptsService } from './sign-in/attempts.service';
import { AuthenticationController } from './sign-in/authentication.controller';
import { FirstAdministratorService } from './sign-in/first-administrator.service';
import { LoginLinksController } from './sign-in/login-links.controller';
import { LoginsController } from './sign-in/logins.controller';
import { PasswordResetsController } from './sign-in/password-resets.controller';
import { ReauthenticationService } from './sign-in/reauthentication.service';
import { RegistrationsController } from './sign-in/registrations.controller';
import { SessionEntity } from './sign-in/session.entity';
import { SessionsService } from './sign-in/sessions.service';
import { TokenEntity } from './sign-in/token.entity';
import { TokensService } from './sign-in/tokens.service';
import { AccountChangesService } from './users/account-changes.service';
import { CustomersController } from './users/customers.controller';
import { CustomersService } from './users/customers.service';
import { OwnAccountController } from './users/own-account.controller';
import { PromotionsService } from './users/promotions.service';
import { UserCacheService } from './users/user-cache.service';
import { UserEntity } from './users/user.entity';
import { UsersService } from './users/users.service';

const entities = [
  ApiKeyEntity,
  ApplicationPasswordEntity,
  EarlierTransactionEntity,
  ErasureEntity,
  ProposedLinkEntity,
  RevokedPasswordEntity,
  SessionEntity,
  TokenEntity,
  UserEntity,
];

@Module({
  controllers: [
    ApiKeysController,
    ApplicationPasswordsController,
    AuditLogController,
    AuthenticationController,
    ContactChangesController,
    CustomersController,
    ErasuresController,
    ImportsController,
    LoginLinksController,
    LoginsController,
    MergesController,
    MoveInController,
    OwnAccountController,
    PairingController,
    PasswordResetsController,
    PersonalDataController,
    RegistrationsController,
    SettingsController,
    ShopLinksController,
  ],
  providers: [
    AccountChangesService,
    ApiKeysService,
    ApplicationPasswordsService,
    AttemptsService,
    AuditLogService,
    ContactChangesService,
    CustomerImportService,
    CustomersService,
    EarlierTransactionsService,
    FirstAdministratorService,
    ImportedLinksService,
    MoveInPermissionService,
    MoveInService,
    PromotionsService,
    ReauthenticationService,
    SessionsService,
    SettingsService,
    ShopLinksService,
    TokensService,
    UserCacheService,
    UsersService,
    WaitingLinksService,
  ],
})
class AccountsModule {}

export const accounts: Service = {
  name: 'accounts',
  module: AccountsModule,
  storage: [{ owner: 'accounts', entities, migrations }],
};
