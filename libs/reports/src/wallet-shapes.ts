import { Type } from '@sinclair/typebox';
import { KYC_STATUSES, type KycStatus, type User, type WalletView } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { Shape, type Wire } from './shapes';

export const Balance = Type.Object({
  balance: Shape.amount,
  available: { ...Shape.amount, description: 'What can be spent now.' },
  held: Shape.amount,
  currency: Shape.currency,
});

export const balanceOf = (wallet: WalletView, currency: Currency): Wire<typeof Balance> => ({
  balance: currency.toNumber(wallet.balance),
  available: currency.toNumber(wallet.available),
  held: currency.toNumber(wallet.held),
  currency: currency.code,
});

export const Wallet = Type.Object({
  user_id: Type.Integer(),
  email: Shape.nullable(Type.String()),
  ...Balance.properties,
  expiring: Type.Array(Type.Object({ amount: Shape.amount, expires_at: Shape.time })),
  kyc_status: {
    ...Shape.nullable(Shape.choice(KYC_STATUSES)),
    description: 'Null while the kyc service does not answer.',
  },
  last_activity_at: Shape.nullable(Shape.time),
});

export const walletOf = (
  wallet: WalletView,
  owner: User | undefined,
  kycStatus: KycStatus | undefined,
  currency: Currency,
): Wire<typeof Wallet> => ({
  user_id: wallet.userId,
  email: owner?.email ?? null,
  ...balanceOf(wallet, currency),
  expiring: wallet.expiring.map(({ amount, expiresAt }) => ({
    amount: currency.toNumber(amount),
    expires_at: expiresAt,
  })),
  kyc_status: kycStatus ?? null,
  last_activity_at: wallet.lastActivityAt,
});
