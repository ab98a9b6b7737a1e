<?php

declare(strict_types=1);

namespace WalletLedger\Checkout;

/** The amounts that a checkout page shows, in minor units. The page sends them back with the order. */
final class Terms
{
    /** The name of the form field, in the checkouts that are forms. */
    public const FIELD = 'wallet_ledger_terms';

    /**
     * @param int $total With the wallet's part in it.
     * @param int $loan What paying wholly from the wallet would borrow.
     */
    public function __construct(public readonly int $total, public readonly int $part, public readonly int $loan)
    {
    }

    /** Gives null for a client that sends no terms, such as another gateway's express button. */
    public static function parse(mixed $sent): ?self
    {
        return is_string($sent) && preg_match('/^(\d{1,15}):(\d{1,15}):(\d{1,15})$/D', $sent, $amounts)
            ? new self((int) $amounts[1], (int) $amounts[2], (int) $amounts[3])
            : null;
    }

    public function __toString(): string
    {
        return "$this->total:$this->part:$this->loan";
    }

    public function toField(): string
    {
        return sprintf('<input type="hidden" name="%s" value="%s">', self::FIELD, $this);
    }

    /** Whether a shopper who was shown those terms has agreed to these. */
    public function areAgreed(?self $shown, bool $paysWhole): bool
    {
        if ($paysWhole && $this->loan > ($shown->loan ?? 0)) {
            return false;
        }
        if ($shown === null || (!$paysWhole && $shown->part === 0 && $this->part === 0)) {
            return true;
        }
        return $shown->total === $this->total && $shown->part === $this->part;
    }
}
