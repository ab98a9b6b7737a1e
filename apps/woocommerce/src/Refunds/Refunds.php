<?php

declare(strict_types=1);

namespace WalletLedger\Refunds;

use WalletLedger\Api\Client;
use WalletLedger\ScheduledJob;

/** Puts the parts of the refund feature together. */
final class Refunds
{
    public static function register(Client $client): void
    {
        $recorder = new Recorder($client);
        $payout = new Payout($client);
        $newRefund = new NewRefund($client, $recorder, $payout);

        Worth::register($client->connection->currency);
        $recorder->register();
        $newRefund->register();
        (new RefundRequests($client, $recorder, $payout, $newRefund))->register();
        (new RefundChoices($client))->register();
        (new OrderScreen($client, $recorder))->register();
        ScheduledJob::add($payout->resumeAll(...));
        ScheduledJob::add($recorder->recordAll(...));
    }
}
