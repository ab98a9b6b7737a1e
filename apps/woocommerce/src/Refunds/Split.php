<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

/** How one refund is shared between the wallet and the card, in minor units. */
final class Split
{
    public function __construct(public readonly int $toWallet, public readonly int $toCard)
    {
    }

    /**
     * The wallet gets its own payment back first.
     *
     * @param int $credit The part of the amount that is for gift and top-up lines.
     */
    public static function of(Destination $destination, int $amount, int $credit, Refundable $left): self|SplitRefusal
    {
        $toWallet = $destination === Destination::Wallet ? $amount : max(0, min($amount - $credit, $left->walletPaid));
        $toCard = $amount - $toWallet;
        return match (true) {
            $amount <= 0 => SplitRefusal::NoAmount,
            $amount > $left->order => SplitRefusal::MoreThanOrder,
            $destination === Destination::Wallet && $credit > 0 => SplitRefusal::CreditIntoWallet,
            $toWallet > $left->walletLimit => SplitRefusal::MoreThanWallet,
            $toCard > $left->card => SplitRefusal::MoreThanCard,
            default => new self($toWallet, $toCard),
        };
    }
}
