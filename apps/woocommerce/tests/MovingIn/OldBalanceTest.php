<?php

declare(strict_types=1);

namespace WalletLedger\Tests\MovingIn;

use PHPUnit\Framework\TestCase;
use WalletLedger\Currency;
use WalletLedger\MovingIn\BlockReason;
use WalletLedger\MovingIn\OldBalance;

final class OldBalanceTest extends TestCase
{
    public function testTakesWholeCentsAndIgnoresTheNoiseOfFloats()
    {
        $cases = [
            ['19.99', 1999, false, '0'],
            ['0.30000000000000004', 30, false, '0'],
            ['4.349999999999999', 435, false, '0'],
            ['-1.4210854715202E-14', 0, false, '0'],
            ['', 0, false, '0'],
            ['10.00900000', 1000, true, '0.009'],
            ['99999999.99', 9999999999, false, '0'],
        ];
        foreach ($cases as [$recorded, $amount, $hasFraction, $rest]) {
            $balance = new OldBalance(new Currency('USD', 2), $recorded);
            $this->assertSame(
                [$amount, $hasFraction, $rest, null],
                [$balance->amount(), $balance->hasFraction(), $balance->plus(-$amount), $balance->blockReason()],
                $recorded,
            );
        }
    }

    public function testCountsInTheCurrencysOwnUnits()
    {
        $balance = new OldBalance(new Currency('JPY', 0), '1200.5');
        $this->assertSame([1200, '0.5', '1300.5'], [$balance->amount(), $balance->plus(-1200), $balance->plus(100)]);
    }

    public function testNamesWhatKeepsABalanceFromMoving()
    {
        $blockReason = fn (...$fields) => (new OldBalance(new Currency('USD', 2), ...$fields))->blockReason();
        $this->assertSame(BlockReason::Negative, $blockReason('-0.01'));
        $this->assertSame(BlockReason::Unreadable, $blockReason('12,50'));
        $this->assertSame(BlockReason::Unreadable, $blockReason('1e30'));
        $this->assertSame(BlockReason::OtherCurrency, $blockReason('5', ['-3 EUR']));
        $this->assertSame(BlockReason::Locked, $blockReason('5', [], true));
    }
}
