<?php

declare(strict_types=1);

namespace WalletLedger\Payments;

use WalletLedger\Currency;

/** The order notes that tell staff what happened to a wallet payment. */
final class Notes
{
    public function __construct(private readonly Currency $currency)
    {
    }

    /** @param string $reason Why the wallet refused, if it did. */
    public function about(Attempt $attempt, string $reason = ''): string
    {
        $amount = $this->currency->toText($attempt->amount);
        $note = sprintf(self::sentenceFor($attempt->state), $amount, $attempt->chargeId);
        if ($attempt->state === AttemptState::Held && $attempt->borrowed > 0) {
            /* translators: %s: an amount */
            $loan = __('The customer pays %s of it later.', 'wallet-ledger');
            $note .= ' ' . sprintf($loan, $this->currency->toText($attempt->borrowed));
        }
        return esc_html(trim("$note $reason"));
    }

    // phpcs:disable Generic.Files.LineLength -- A sentence must be one literal to be translatable.
    private static function sentenceFor(AttemptState $state): string
    {
        return match ($state) {
            /* translators: 1: an amount */
            AttemptState::Requested => __('The wallet did not answer the request for %1$s. Anything that it has held is released automatically.', 'wallet-ledger'),
            /* translators: 1: an amount */
            AttemptState::Refused => __('The wallet refused to pay %1$s.', 'wallet-ledger'),
            /* translators: 1: an amount, 2: the id of a charge */
            AttemptState::Held => __('The wallet holds %1$s for this order (charge %2$d).', 'wallet-ledger'),
            /* translators: 1: an amount, 2: the id of a charge */
            AttemptState::Captured => __('The wallet paid %1$s (charge %2$d).', 'wallet-ledger'),
            /* translators: 1: an amount, 2: the id of a charge */
            AttemptState::Voided => __('The wallet released the %1$s that it held (charge %2$d).', 'wallet-ledger'),
            /* translators: 1: an amount, 2: the id of a charge */
            AttemptState::Returning => __('The wallet gives back what is left of its payment of %1$s (charge %2$d).', 'wallet-ledger'),
            /* translators: 1: an amount, 2: the id of a charge */
            AttemptState::Lost => __('The %1$s of charge %2$d has gone back to the customer.', 'wallet-ledger'),
            /* translators: 1: an amount */
            AttemptState::Missing => __('This order is on hold because %1$s from the wallet is missing. Marking it as paid asks the wallet once more, and lets the order go on even if the wallet refuses.', 'wallet-ledger'),
            /* translators: 1: an amount */
            AttemptState::Waived => __('The order goes on without %1$s from the wallet.', 'wallet-ledger'),
        };
    }
}
