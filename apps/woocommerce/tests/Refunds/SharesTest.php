<?php

declare(strict_types=1);

namespace WalletLedger\Tests\Refunds;

use PHPUnit\Framework\TestCase;
use WalletLedger\Refunds\Shares;

final class SharesTest extends TestCase
{
    public function testGivesTaxItsShare(): void
    {
        self::assertSame([7 => [4202, 798]], Shares::of(5000, [7 => [10000, 1900]]));
    }

    public function testNeverPassesWhatTheLinesHave(): void
    {
        self::assertSame([7 => [100, 19]], Shares::of(5000, [7 => [100, 19]]));
        self::assertSame([], Shares::of(5000, [7 => [0, 0]]));
    }

    public function testLosesNoCentOverSeveralRatesAndADiscount(): void
    {
        $lines = [1 => [0 => 333, 4 => 63], 2 => [0 => 101, 5 => 7], 3 => [0 => -50, 4 => -10]];
        foreach (range(0, 444) as $amount) {
            $shares = Shares::of($amount, $lines);
            self::assertSame($amount, array_sum(array_map(array_sum(...), $shares)));
            self::assertEqualsWithDelta($amount * 63 / 444, $shares[1][4], 1);
        }
        self::assertSame($lines, $shares);
    }
}
