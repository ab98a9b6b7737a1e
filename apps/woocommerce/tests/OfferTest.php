<?php

declare(strict_types=1);

namespace WalletLedger\Tests;

use PHPUnit\Framework\TestCase;
use WalletLedger\Checkout\Offer;
use WalletLedger\Checkout\Terms;

final class OfferTest extends TestCase
{
    /**
     * @testWith [11900, null, 0, null, 0, false, "11900:0:0"]
     *           [11900, 0, 0, null, 0, false, "11900:0:0"]
     *           [11900, 3000, 0, null, 3000, false, "11900:0:0"]
     *           [11900, 11899, 0, null, 11899, false, "11900:0:0"]
     *           [11900, 11900, 0, null, 0, true, "11900:0:0"]
     *           [11900, 3000, 0, 14, 3000, true, "11900:0:8900"]
     *           [11900, 50000, 3000, 14, 3000, false, "11900:3000:0"]
     *           [11900, null, 3000, null, 3000, false, "11900:3000:0"]
     *           [0, 3000, 0, null, 0, false, "0:0:0"]
     */
    public function testOffersWhatTheBalanceAllows($total, $balance, $chosen, $loanDays, $part, $isWhole, $terms)
    {
        $offer = new Offer($total, $balance, $chosen, $loanDays);
        $this->assertSame(
            [$part, $isWhole, $terms],
            [$offer->possiblePart(), $offer->canPayWhole(), (string) $offer->terms()],
        );
    }

    /**
     * @testWith ["11900:3000:0", "11900:3000:0", false, true]
     *           ["11900:3000:0", "11900:0:0", false, false]
     *           ["11900:0:0", "11900:3000:0", false, false]
     *           ["11900:3000:0", "12000:3000:0", false, false]
     *           ["11900:0:0", "12000:0:0", false, true]
     *           ["11900:0:0", "12000:0:0", true, false]
     *           ["11900:0:8900", "11900:0:8901", true, false]
     *           ["11900:0:8900", "11900:0:0", true, true]
     *           [null, "11900:3000:0", false, true]
     *           [null, "11900:0:0", true, true]
     *           [null, "11900:0:1", true, false]
     */
    public function testAWalletPaysOnlyWhatWasShown($shown, $actual, $paysWhole, $isAgreed)
    {
        $this->assertSame($isAgreed, Terms::parse($actual)->areAgreed(Terms::parse($shown), $paysWhole));
    }

    /**
     * @testWith [""]
     *           ["1:2"]
     *           ["-1:0:0"]
     *           ["1:0:0\n"]
     *           [["1:0:0"]]
     */
    public function testReadsNothingElseAsTerms($sent)
    {
        $this->assertNull(Terms::parse($sent));
    }
}
