<?php

declare(strict_types=1);

namespace WalletLedger\Tests\MovingIn;

use PHPUnit\Framework\TestCase;
use WalletLedger\Currency;
use WalletLedger\MovingIn\Move;
use WalletLedger\MovingIn\OldBalance;
use WalletLedger\MovingIn\State;

final class MoveTest extends TestCase
{
    public function testFollowsTheOldBalanceOnlyUntilTheMoneyHasLeft()
    {
        $move = new Move(7);
        $move->observe(new OldBalance(new Currency('USD', 2), '50'));
        $this->assertSame([State::Ready, 5000], [$move->state, $move->amount]);

        $move->state = State::InTransit;
        $move->observe(new OldBalance(new Currency('USD', 2), '-3'));
        $this->assertSame([State::InTransit, 5000, -300], [$move->state, $move->amount, $move->inOldPlugin]);
    }

    public function testLetsMoneyFollowSomebodyWhoMovedInWithNothing()
    {
        $move = new Move(7, State::Moved, 0);
        $move->observe(new OldBalance(new Currency('USD', 2), '4'));
        $this->assertSame([State::Ready, 400], [$move->state, $move->amount]);
    }

    public function testCountsARefusedRepeatAsArrivedIfTheWalletHoldsTheAmount()
    {
        $move = new Move(7, State::InTransit, 5000);
        $this->assertTrue($move->hasArrived(true, 5000));
        $this->assertFalse($move->hasArrived(true, 0));
        $this->assertFalse($move->hasArrived(true, 4000));
        $this->assertFalse((new Move(7, State::InTransit, 0))->hasArrived(true, 0));
    }
}
