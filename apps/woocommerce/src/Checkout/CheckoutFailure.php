<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

use Exception;

/** Stops a checkout with a sentence for the shopper. */
final class CheckoutFailure extends Exception
{
    // phpcs:disable Generic.Files.LineLength -- A sentence must be one literal to be translatable.
    public static function termsChanged(): self
    {
        return new self(__('Your total or your wallet balance has changed, so nothing was charged. Please check the amounts and try again.', 'wallet-ledger'));
    }

    public static function refused(): self
    {
        return new self(__('Your wallet could not pay this amount, so nothing was charged. Please check your balance or pay in another way.', 'wallet-ledger'));
    }

    public static function unavailable(): self
    {
        return new self(__('Your wallet cannot be reached at the moment, so the order is not paid. Please try again in a few minutes or pay in another way.', 'wallet-ledger'));
    }

    public static function busy(): self
    {
        return new self(__('Your order is still being placed in another window. Please wait a moment.', 'wallet-ledger'));
    }

    public static function alreadyPlaced(string $orderNumber): self
    {
        /* translators: %s: an order number */
        return new self(sprintf(__('You have already placed this order as number %s, so nothing was charged again.', 'wallet-ledger'), $orderNumber));
    }

    public static function alreadyPaid(): self
    {
        return new self(__('Your wallet has already paid towards this order. Please contact us to complete it.', 'wallet-ledger'));
    }

    public static function notTheOwner(): self
    {
        return new self(__('A wallet pays a part of this order, so only its customer can pay the rest.', 'wallet-ledger'));
    }
}
