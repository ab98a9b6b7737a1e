<?php

declare(strict_types=1);

namespace WalletLedger\Tests\Refunds;

use PHPUnit\Framework\TestCase;
use WalletLedger\Refunds\Recording;

final class RecordingTest extends TestCase
{
    /** @dataProvider refundsOfFifty */
    public function testDecides(int $room, array $byHand, array $expected): void
    {
        $recording = Recording::decide(5000, $room, $byHand);
        self::assertSame($expected, [$recording->isNew, $recording->sameAs, $recording->mayBe]);
    }

    public static function refundsOfFifty(): array
    {
        return [
            'nothing entered by hand' => [11900, [], [true, null, []]],
            'a smaller one by hand' => [9900, [7 => 2000], [true, null, []]],
            'an equal one, and room for both' => [6900, [7 => 5000], [false, null, [7]]],
            'an equal one, and no room for both' => [1000, [7 => 5000], [false, 7, []]],
            'an order set to Refunded' => [0, [7 => 11900], [false, 7, []]],
            'two that it may be' => [0, [7 => 5000, 8 => 6900], [false, null, [7, 8]]],
            'room for a part only' => [3000, [], [false, null, []]],
            'no room' => [0, [], [false, null, []]],
        ];
    }
}
