<?php

declare(strict_types=1);

namespace WalletLedger\Tests\Products;

use PHPUnit\Framework\TestCase;
use WalletLedger\Currency;
use WalletLedger\Products\Band;
use WalletLedger\Products\Choice;
use WalletLedger\Products\FieldProblem;

final class ChoiceTest extends TestCase
{
    private static function gift($fields, $band = new Band(0, 0), $decimals = 2)
    {
        $fields += ['amount' => '25', 'recipient' => 'bea@example.com'];
        return Choice::read($fields, 'gift', $band, new Currency('XTS', $decimals), '2027-03-10');
    }

    /**
     * @testWith ["25.50", 1000, 20000, 2550]
     *           [" 25.500 ", 0, 0, 2550]
     *           [25.5, 0, 0, 2550]
     *           ["9.99", 1000, 20000, 1000]
     *           ["0", 1000, 0, 1000]
     *           ["200.01", 1000, 20000, 20000]
     *           ["1", 5000, 2000, 5000]
     *           ["999999999.99", 0, 0, 99999999999]
     */
    public function testClampsTheAmountToTheBand($typed, $min, $max, $expected)
    {
        $this->assertSame($expected, self::gift(['amount' => $typed], new Band($min, $max))->amount);
    }

    /**
     * @testWith [""]
     *           [null]
     *           ["-5"]
     *           ["1e3"]
     *           ["1,000"]
     *           ["10.005"]
     *           ["10000000000"]
     *           [["10"]]
     */
    public function testRefusesWhatIsNoAmountInsteadOfClampingIt($typed)
    {
        $this->assertSame(FieldProblem::Amount, self::gift(['amount' => $typed], new Band(1000, 0)));
    }

    public function testRefusesZeroAndFractionsOfAWholeCurrency()
    {
        $this->assertSame(FieldProblem::Amount, self::gift(['amount' => '0.00']));
        $this->assertSame(FieldProblem::Amount, self::gift(['amount' => '100.5'], decimals: 0));
        $this->assertSame(100, self::gift(['amount' => '100.00'], decimals: 0)->amount);
    }

    public function testIgnoresTheAmountOfAVariation()
    {
        $this->assertNull(self::gift(['amount' => '1'], null)->amount);
    }

    /**
     * @testWith [""]
     *           ["bea"]
     *           ["bea@example.com, cy@example.com"]
     *           ["bea@example.com\nBcc: cy@example.com"]
     *           [["bea@example.com"]]
     */
    public function testWantsOneAddress($recipient)
    {
        $this->assertSame(FieldProblem::Recipient, self::gift(['recipient' => $recipient]));
    }

    public function testKeepsAMessageAsItWasTypedButForControlCharacters()
    {
        $this->assertSame("<b>Hi</b>\n100%be 🎁", self::gift(['message' => "<b>Hi</b>\r\n100%be\0 🎁"])->message);
        $this->assertInstanceOf(Choice::class, self::gift(['message' => str_repeat('é', 1000)]));
        $this->assertSame(FieldProblem::Message, self::gift(['message' => str_repeat('é', 1001)]));
        $this->assertSame(FieldProblem::Message, self::gift(['message' => "\xff"]));
    }

    /**
     * @testWith ["", true]
     *           ["2027-03-10", true]
     *           ["2028-03-10", true]
     *           ["2027-03-09", false]
     *           ["2028-03-11", false]
     *           ["2027-04-31", false]
     *           ["2027-4-1", false]
     *           ["tomorrow", false]
     */
    public function testDeliversWithinAYear($date, $isTaken)
    {
        $expected = $isTaken ? new Choice('gift', 2500, 'bea@example.com', '', $date) : FieldProblem::Date;
        $this->assertEquals($expected, self::gift(['date' => $date]));
    }

    public function testATopUpHasOnlyAnAmount()
    {
        $fields = ['amount' => '5', 'recipient' => 'bea@example.com', 'date' => 'never'];
        $choice = Choice::read($fields, 'topup', new Band(0, 0), new Currency('XTS', 2), '2027-03-10');
        $this->assertEquals(new Choice('topup', 500), $choice);
    }
}
