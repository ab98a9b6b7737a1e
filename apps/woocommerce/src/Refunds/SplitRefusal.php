<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

/** Why a refund cannot be made as it was asked for. */
enum SplitRefusal
{
    case NoAmount;
    case MoreThanOrder;
    case MoreThanCard;
    case MoreThanWallet;
    case CreditIntoWallet;

    public function sentence(): string
    {
        return match ($this) {
            self::NoAmount => __('Enter what to refund in the lines above.', 'wallet-ledger'),
            self::MoreThanOrder => __('That is more than is left to refund of this order.', 'wallet-ledger'),
            self::MoreThanCard => __(
                'That is more than the payment method paid and has not had back.',
                'wallet-ledger',
            ),
            self::MoreThanWallet => __('That is more than this order can refund to the wallet.', 'wallet-ledger'),
            self::CreditIntoWallet => __('A gift or a top-up cannot be refunded into a wallet.', 'wallet-ledger'),
        };
    }
}
