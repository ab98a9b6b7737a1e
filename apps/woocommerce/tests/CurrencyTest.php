<?php

declare(strict_types=1);

namespace WalletLedger\Tests;

use PHPUnit\Framework\TestCase;
use WalletLedger\Currency;

final class CurrencyTest extends TestCase
{
    /**
     * @testWith [2, "19.99", 1999]
     *           [2, "1.15", 115]
     *           [2, "9999999999.99", 999999999999]
     *           [0, "1200", 1200]
     *           [3, "0.005", 5]
     */
    public function testLosesNothingEitherWay($decimals, $decimal, $minor)
    {
        $currency = new Currency('XTS', $decimals);
        $this->assertSame($minor, $currency->toMinor($decimal));
        $this->assertSame($decimal, $currency->toDecimal($minor));
    }

    public function testReadsASumOfFloats()
    {
        $this->assertSame(30, (new Currency('USD', 2))->toMinor(0.1 + 0.2));
    }
}
