<?php

declare(strict_types=1);

namespace WalletLedger\Tests\Analytics;

use PHPUnit\Framework\TestCase;
use WalletLedger\Analytics\CreditShare;

final class CreditShareTest extends TestCase
{
    /** @dataProvider refunds */
    public function testSplitsRefunds($goods, $refunds, $expected)
    {
        $named = array_map(fn ($refund) => ['total' => $refund[0], 'namedCredit' => $refund[1]], $refunds);
        $this->assertSame($expected, CreditShare::ofRefunds($goods, $named));
    }

    public static function refunds()
    {
        return [
            'an order of credit alone' => [0, [7 => [20, 0], 8 => [30, 0]], [7 => 20, 8 => 30]],
            'a named line' => [119, [7 => [50, 50]], [7 => 50]],
            'a named line and goods' => [119, [7 => [60, 50]], [7 => 50]],
            'no line' => [119, [7 => [50, 0]], [7 => 0]],
            'everything at once' => [119, [7 => [169, 0]], [7 => 50]],
            'past the goods' => [119, [7 => [100, 0], 8 => [30, 0], 9 => [39, 0]], [7 => 0, 8 => 11, 9 => 39]],
        ];
    }
}
