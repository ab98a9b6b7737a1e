<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

/** Why a customer's money, or a part of it, stays in the old plugin. */
enum BlockReason: string
{
    case DeletedUser = 'deleted_user';
    case Unreadable = 'unreadable';
    case OtherCurrency = 'other_currency';
    case Negative = 'negative';
    case Locked = 'locked';
    case MovedFromOtherPlugin = 'other_plugin';
    case RefusedByWallet = 'refused';

    public function explain(): string
    {
        return match ($this) {
            self::DeletedUser => __('The user has been deleted.', 'wallet-ledger'),
            self::Unreadable => __('The balance is not an amount.', 'wallet-ledger'),
            self::OtherCurrency => __('Some of it is in another currency.', 'wallet-ledger'),
            self::Negative => __('The balance is negative.', 'wallet-ledger'),
            self::Locked => __('The wallet is locked in the old plugin.', 'wallet-ledger'),
            self::MovedFromOtherPlugin => __('They have already moved in from another plugin.', 'wallet-ledger'),
            self::RefusedByWallet => __('The wallet refused.', 'wallet-ledger'),
        };
    }
}
