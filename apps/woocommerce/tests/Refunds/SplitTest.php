<?php

declare(strict_types=1);

namespace WalletLedger\Tests\Refunds;

use PHPUnit\Framework\TestCase;
use WalletLedger\Refunds\Destination;
use WalletLedger\Refunds\SplitRefusal;
use WalletLedger\Refunds\Refundable;
use WalletLedger\Refunds\Split;

final class SplitTest extends TestCase
{
    /** @dataProvider refunds */
    public function testSplits(
        Destination $to,
        int $amount,
        int $credit,
        Refundable $left,
        Split|SplitRefusal $split,
    ): void {
        self::assertEquals($split, Split::of($to, $amount, $credit, $left));
    }

    public static function refunds(): array
    {
        [$source, $wallet] = [Destination::Source, Destination::Wallet];
        $partPaid = new Refundable(order: 11900, card: 8900, walletPaid: 3000, walletLimit: 11900);
        $cardRefunded = new Refundable(order: 3000, card: 0, walletPaid: 3000, walletLimit: 3000);
        $cancelled = new Refundable(order: 11900, card: 8900, walletPaid: 0, walletLimit: 0);
        return [
            'the wallet first' => [$source, 2000, 0, $partPaid, new Split(2000, 0)],
            'then the card' => [$source, 5000, 0, $partPaid, new Split(3000, 2000)],
            'everything' => [$source, 11900, 0, $partPaid, new Split(3000, 8900)],
            'all to the wallet' => [$wallet, 11900, 0, $partPaid, new Split(11900, 0)],
            'the rest after the card' => [$source, 3000, 0, $cardRefunded, new Split(3000, 0)],
            'a gift to the card' => [$source, 5000, 4000, $partPaid, new Split(1000, 4000)],
            'a gift to the wallet' => [$wallet, 5000, 1, $partPaid, SplitRefusal::CreditIntoWallet],
            'nothing' => [$source, 0, 0, $partPaid, SplitRefusal::NoAmount],
            'a cent too much' => [$wallet, 11901, 0, $partPaid, SplitRefusal::MoreThanOrder],
            'more than the card paid' => [$source, 8901, 0, $cancelled, SplitRefusal::MoreThanCard],
            'more than the wallet accepts' => [$wallet, 1, 0, $cancelled, SplitRefusal::MoreThanWallet],
        ];
    }
}
