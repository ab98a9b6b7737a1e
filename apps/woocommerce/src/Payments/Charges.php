<?php

declare(strict_types=1);

namespace WalletLedger\Payments;

use WalletLedger\Api\Client;
use WalletLedger\Api\Refusal;
use WalletLedger\Api\Unavailable;
use WalletLedger\Balance\Balances;
use WC_Order;

/** Makes the wallet's calls for an attempt, and records each outcome on the order, with a note. */
final class Charges
{
    /** The longest that the wallet allows. Any gateway may leave an order waiting for a bank for weeks. */
    public const HOLD_SECONDS = 30 * 24 * 3600;

    /** These turn the caller away, and say nothing of an earlier call under the same key. */
    private const REFUSALS_OF_THE_CALLER = [
        'invalid_credentials',
        'rest_forbidden',
        'forbidden_caller_ip',
        'rest_no_route',
    ];

    public function __construct(private readonly Client $client, private readonly Notes $notes)
    {
    }

    /** The attempt is saved first, so that the scheduled job can finish it if PHP dies. */
    public function start(WC_Order $order, Attempt $attempt): Attempt
    {
        ReconciliationQueue::set($order, time());
        return $this->hold($order, $attempt->saveTo($order));
    }

    public function hold(WC_Order $order, Attempt $attempt): Attempt
    {
        try {
            $charge = $this->request($attempt);
        } catch (Refusal $refusal) {
            if (in_array($refusal->reason, self::REFUSALS_OF_THE_CALLER, true)) {
                throw new Unavailable($refusal->getMessage());
            }
            return $this->record($order, $attempt->with(state: AttemptState::Refused), $refusal->getMessage());
        }
        $borrowed = $this->client->connection->currency->toMinor($charge['borrowed']);
        $held = $attempt->with(state: AttemptState::Held, chargeId: $charge['id'], borrowed: $borrowed);
        return $this->record($order, $held);
    }

    /** Takes that much of the hold, and releases the rest. */
    public function capture(WC_Order $order, Attempt $hold, int $amount): Attempt
    {
        return $this->end($order, $hold, 'capture', [
            'amount' => $this->client->connection->currency->toDecimal($amount),
        ]);
    }

    public function void(WC_Order $order, Attempt $hold): Attempt
    {
        return $this->end($order, $hold, 'void');
    }

    /** Finds out whether the wallet still has a payment that it once captured. */
    public function refresh(WC_Order $order, Attempt $attempt): Attempt
    {
        $isKept = ($this->find($attempt)['status'] ?? null) === 'captured';
        return $isKept
            ? $attempt->with(state: AttemptState::Captured)->saveTo($order)
            : $this->record($order, $attempt->with(state: AttemptState::Lost));
    }

    /** Releases whatever an attempt holds, when its order has been deleted. */
    public function voidWithoutOrder(Attempt $attempt): void
    {
        try {
            $chargeId = $attempt->chargeId ?? $this->request($attempt)['id'];
            $this->endHold($attempt->with(chargeId: $chargeId), 'void');
        } catch (Refusal $refusal) {
            if (in_array($refusal->reason, self::REFUSALS_OF_THE_CALLER, true)) {
                throw $refusal;
            }
        }
        Balances::forget($attempt->userId);
    }

    public function record(WC_Order $order, Attempt $attempt, string $reason = ''): Attempt
    {
        $attempt->saveTo($order);
        Balances::forget($attempt->userId);
        $order->add_order_note($this->notes->about($attempt, $reason));
        return $attempt;
    }

    private function request(Attempt $attempt): array
    {
        $currency = $this->client->connection->currency;
        try {
            return $this->client->post('/charges', [
                'user_id' => $attempt->userId,
                'order_id' => $attempt->orderId,
                'amount' => $currency->toDecimal($attempt->amount),
                'currency' => $currency->code,
                'in_order_total' => $attempt->isInOrderTotal,
                'bnpl' => $attempt->mayBorrow,
                'capture' => false,
                'hold_seconds' => self::HOLD_SECONDS,
            ], $attempt->key);
        } catch (Refusal $refusal) {
            if ($refusal->reason !== 'idempotency_key_reused') {
                throw $refusal;
            }
            // The shop has been paired again since the first call, whose answer belongs to the old API key.
            $holds = $this->client->get('/charges', ['order_id' => $attempt->orderId, 'status' => 'held']);
            return $holds['items'][0] ?? throw $refusal;
        }
    }

    private function end(WC_Order $order, Attempt $hold, string $action, array $body = []): Attempt
    {
        $charge = $this->endHold($hold, $action, $body);
        $isTaken = in_array($charge['status'] ?? null, ['captured', 'refunded'], true);
        if (!$isTaken) {
            $state = $action === 'void' ? AttemptState::Voided : AttemptState::Lost;
            return $this->record($order, $hold->with(state: $state));
        }
        $amount = $this->client->connection->currency->toMinor($charge['amount']);
        return $this->record($order, $hold->with(state: AttemptState::Captured, amount: $amount));
    }

    /** Gives the charge as it has ended. A hold ends only once, so a repeat needs no idempotency key. */
    private function endHold(Attempt $hold, string $action, array $body = []): ?array
    {
        $charge = $this->find($hold);
        return ($charge['status'] ?? null) === 'held'
            ? $this->client->post("/charges/$hold->chargeId/$action", $body)
            : $charge;
    }

    /** It goes by the order too, since a wallet that is restored from a backup gives the same ids to other charges. */
    private function find(Attempt $attempt): ?array
    {
        $charges = $this->client->get('/charges', ['order_id' => $attempt->orderId, 'per_page' => 100])['items'];
        return array_column($charges, null, 'id')[$attempt->chargeId] ?? null;
    }
}
