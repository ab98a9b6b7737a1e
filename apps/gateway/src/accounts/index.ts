import { ApiKeyRoutes } from './api-key-routes';
import { ApplicationPasswordRoutes } from './application-password-routes';
import { AuditRoutes } from './audit-routes';
import { ContactChangeRoutes } from './contact-change-routes';
import { CustomerRoutes } from './customer-routes';
import { LinkRoutes } from './link-routes';
import { LoginRoutes } from './login-routes';
import { MailboxRoutes } from './mailbox-routes';
import { MeRoutes } from './me-routes';
import { MovingInRoutes } from './moving-in-routes';
import { MergeRoutes } from './merge-routes';
import { PairingRoutes } from './pairing-routes';
import { RegistrationRoutes } from './registration-routes';
import { SettingsRoutes } from './settings-routes';

export const ACCOUNT_ROUTES = [
  ApiKeyRoutes,
  ApplicationPasswordRoutes,
  AuditRoutes,
  ContactChangeRoutes,
  CustomerRoutes,
  LinkRoutes,
  LoginRoutes,
  MailboxRoutes,
  MeRoutes,
  MovingInRoutes,
  MergeRoutes,
  PairingRoutes,
  RegistrationRoutes,
  SettingsRoutes,
];
