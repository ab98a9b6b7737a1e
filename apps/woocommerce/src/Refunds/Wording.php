<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

use WalletLedger\Currency;

/** Sentences about refunds that more than one place shows, as plain text. */
final class Wording
{
    public static function cardInDoubt(OrderBooks $books, RefundRow $row, Currency $currency): string
    {
        return sprintf(
            /* translators: 1: the refund's number, 2: a payment method, 3: an amount */
            __(
                // phpcs:ignore Generic.Files.LineLength -- Translators need the sentence whole.
                'Refund #%1$d was interrupted while “%2$s” was asked for %3$s, and it is not asked again. Check with the provider, and repay that amount there if it is missing.',
                'wallet-ledger',
            ),
            $row->id(),
            $books->order->get_payment_method_title(),
            $currency->toText($books->amountOf($row) - $row->toWallet()),
        );
    }

    public static function walletUnavailable(): string
    {
        return __(
            // phpcs:ignore Generic.Files.LineLength -- Translators need the sentence whole.
            'Nothing was refunded, because the wallet cannot be asked what it has already refunded of this order. Try again shortly.',
            'wallet-ledger',
        );
    }
}
