<?php

declare(strict_types=1);

namespace WalletLedger\Payments;

use WC_Order;

/** One attempt to charge a wallet for an order. An order keeps its latest, and ends it before it starts another. */
final class Attempt
{
    public const META_KEY = '_wallet_ledger_attempt';

    /**
     * @param string $key The idempotency key. A refusal is final for its key, so no two attempts share one.
     * @param int $amount In minor units.
     * @param bool $isWanted False until the checkout has seen the hold, and once the shopper has moved on.
     * @param bool $isLastTry Staff know that the wallet's share is missing, and want the order to go on anyway.
     */
    public function __construct(
        public readonly string $key,
        public readonly int $orderId,
        public readonly int $userId,
        public readonly int $amount,
        public readonly bool $isInOrderTotal,
        public readonly int $startedAt,
        public readonly bool $mayBorrow = false,
        public readonly bool $isWanted = false,
        public readonly bool $isLastTry = false,
        public readonly AttemptState $state = AttemptState::Requested,
        public readonly ?int $chargeId = null,
        public readonly int $borrowed = 0,
    ) {
    }

    public static function start(WC_Order $order, int $amount, bool $isInOrderTotal): self
    {
        $key = "order-{$order->get_id()}-" . bin2hex(random_bytes(12));
        return new self($key, $order->get_id(), $order->get_customer_id(), $amount, $isInOrderTotal, time());
    }

    public static function of(WC_Order $order): ?self
    {
        $stored = $order->get_meta(self::META_KEY);
        $attempt = is_array($stored) ? self::fromArray($stored) : null;
        // Plugins that renew or duplicate an order copy its meta.
        return $attempt?->orderId === $order->get_id() ? $attempt : null;
    }

    public static function fromArray(array $stored): self
    {
        return new self(...['state' => AttemptState::from($stored['state'])] + $stored);
    }

    public function toArray(): array
    {
        return ['state' => $this->state->value] + get_object_vars($this);
    }

    /** A copy with the named properties changed. */
    public function with(mixed ...$changes): self
    {
        return new self(...$changes + get_object_vars($this));
    }

    public function saveTo(WC_Order $order): self
    {
        $order->update_meta_data(self::META_KEY, $this->toArray());
        $order->save_meta_data();
        return $this;
    }
}
