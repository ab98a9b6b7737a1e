<?php

declare(strict_types=1);

namespace WalletLedger\Tests;

use PHPUnit\Framework\TestCase;
use WalletLedger\Payments\Attempt;
use WalletLedger\Payments\AttemptState;
use WalletLedger\Payments\Stage;
use WalletLedger\Payments\Step;

final class StepTest extends TestCase
{
    private static function attempt($state, ...$changes)
    {
        $part = new Attempt('key', 7, 42, 3000, false, 0, isWanted: true, state: AttemptState::from($state));
        return $part->with(...$changes);
    }

    private static function next($attempt, $status, $countsOnWallet = true, $now = 0)
    {
        $stage = Stage::of($status, in_array($status, ['processing', 'shipped'], true));
        return Step::next($attempt, $stage, $countsOnWallet, $now)?->name;
    }

    /**
     * @testWith ["held", "pending", null]
     *           ["held", "on-hold", null]
     *           ["held", "awaiting-stock", null]
     *           ["held", "processing", "Capture"]
     *           ["held", "shipped", "Capture"]
     *           ["held", "failed", "Void"]
     *           ["held", "cancelled", "Void"]
     *           ["held", "refunded", "Void"]
     *           ["held", "trash", "Void"]
     *           ["held", "checkout-draft", "Void"]
     *           ["requested", "cancelled", "Repeat"]
     *           ["requested", "processing", "Repeat"]
     *           ["captured", "cancelled", "ReportCancellation"]
     *           ["captured", "refunded", null]
     *           ["captured", "failed", null]
     *           ["captured", "trash", null]
     *           ["returning", "cancelled", null]
     *           ["returning", "processing", "Refresh"]
     *           ["voided", "pending", null]
     *           ["voided", "processing", "ChargeAgain"]
     *           ["lost", "processing", "ChargeAgain"]
     *           ["refused", "processing", "PutOnHold"]
     *           ["missing", "on-hold", null]
     *           ["missing", "processing", "ChargeAgain"]
     *           ["waived", "processing", null]
     */
    public function testAPartFollowsItsOrder($state, $status, $step)
    {
        $this->assertSame($step, self::next(self::attempt($state), $status));
    }

    public function testAPendingOrderKeepsItsHoldForAnHour()
    {
        $this->assertNull(self::next(self::attempt('held'), 'pending', now: 3599));
        $this->assertSame('Void', self::next(self::attempt('held'), 'pending', now: 3600));
        $this->assertNull(self::next(self::attempt('held'), 'on-hold', now: 3600));
    }

    public function testAHoldThatNoCheckoutSawIsNeverTaken()
    {
        $this->assertSame('Void', self::next(self::attempt('held', isWanted: false), 'processing'));
    }

    public function testTheWholeHoldOfAnUnpaidOrderIsLeftFromACrash()
    {
        $this->assertSame('Void', self::next(self::attempt('held', isInOrderTotal: true), 'pending'));
    }

    public function testALoweredTotalIsChargedEvenIfNoCheckoutHeldThePart()
    {
        $this->assertSame('ChargeAgain', self::next(null, 'processing'));
        $this->assertSame('ChargeAgain', self::next(self::attempt('refused', isWanted: false), 'processing'));
    }

    public function testStaffCanLetAnOrderGoOnWithoutThePart()
    {
        $this->assertSame('Waive', self::next(self::attempt('refused', isLastTry: true), 'processing'));
    }

    public function testAnOrderThatWasPaidInAnotherWayIsNeverCharged()
    {
        foreach (AttemptState::cases() as $state) {
            $this->assertNotSame('ChargeAgain', self::next(self::attempt($state->value), 'processing', false));
        }
    }

    public function testAnAttemptSurvivesBeingStored()
    {
        $attempt = self::attempt('held', chargeId: 5, borrowed: 100);
        $this->assertEquals($attempt, Attempt::fromArray(json_decode(json_encode($attempt->toArray()), true)));
    }
}
