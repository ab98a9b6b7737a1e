<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

use WC_Order_Refund;

/** One of WooCommerce's refunds, with what the plugin notes on it. Amounts are in minor units. */
final class RefundRow
{
    /** Present until the wallet has heard all that it must. The scheduled job looks for it. */
    private const UNFINISHED = '_wallet_ledger_unfinished';
    private const TO_WALLET = '_wallet_ledger_to_wallet';
    private const CHARGE = '_wallet_ledger_charge';
    private const WALLET_REFUND = '_wallet_ledger_refund';
    private const CARD_IN_DOUBT = '_wallet_ledger_card_in_doubt';

    public function __construct(public readonly WC_Order_Refund $refund)
    {
    }

    /** @return list<int> */
    public static function ordersWithUnfinished(): array
    {
        $refunds = wc_get_orders([
            'type' => 'shop_order_refund',
            'meta_key' => self::UNFINISHED,
            'meta_compare' => 'EXISTS',
            'limit' => -1,
        ]);
        $orderIds = array_map(static fn (WC_Order_Refund $refund): int => $refund->get_parent_id(), $refunds);
        return array_values(array_unique($orderIds));
    }

    public function id(): int
    {
        return $this->refund->get_id();
    }

    public function toWallet(): int
    {
        return (int) $this->refund->get_meta(self::TO_WALLET);
    }

    public function setToWallet(int $amount): void
    {
        $this->refund->update_meta_data(self::TO_WALLET, (string) $amount);
    }

    /** The charge out of which the wallet's part must come, if it is not to be new credit. */
    public function chargeId(): ?int
    {
        return (int) $this->refund->get_meta(self::CHARGE) ?: null;
    }

    public function setChargeId(int $chargeId): void
    {
        $this->refund->update_meta_data(self::CHARGE, (string) $chargeId);
    }

    /** Whether this row is the shop's record of a refund that began in the wallet. */
    public function records(int|string $walletRefundId): bool
    {
        $ids = wp_list_pluck($this->refund->get_meta(self::WALLET_REFUND, false), 'value');
        return in_array((string) $walletRefundId, $ids, true);
    }

    public function record(int|string $walletRefundId, int $amount): void
    {
        $this->refund->add_meta_data(self::WALLET_REFUND, (string) $walletRefundId);
        $this->setToWallet($this->toWallet() + $amount);
        $this->refund->save();
    }

    /** Whether PHP died while the card was being refunded. */
    public function isCardInDoubt(): bool
    {
        return $this->refund->meta_exists(self::CARD_IN_DOUBT);
    }

    public function doubtCard(): void
    {
        $this->refund->update_meta_data(self::CARD_IN_DOUBT, 'yes');
    }

    /** @return list<Step> */
    public function stepsLeft(): array
    {
        $names = array_filter(explode(',', (string) $this->refund->get_meta(self::UNFINISHED)));
        return array_map(Step::from(...), array_values($names));
    }

    public function awaits(Step $step): bool
    {
        return in_array($step, $this->stepsLeft(), true);
    }

    /** @param array<Step> $steps */
    public function plan(array $steps): void
    {
        if ($steps === []) {
            $this->refund->delete_meta_data(self::UNFINISHED);
        } else {
            $this->refund->update_meta_data(self::UNFINISHED, implode(',', array_column($steps, 'value')));
        }
        $this->refund->save();
    }

    public function done(Step ...$steps): void
    {
        $this->plan(array_filter($this->stepsLeft(), static fn (Step $left): bool => !in_array($left, $steps, true)));
    }
}
