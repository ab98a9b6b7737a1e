<?php

declare(strict_types=1);

namespace WalletLedger\Tests\MovingIn;

use PHPUnit\Framework\TestCase;
use WalletLedger\MovingIn\OldTransaction;

final class OldTransactionTest extends TestCase
{
    public function testTurnsHtmlIntoOneLineOfText()
    {
        $notes = [
            'Order <a href="https://shop.example/?a=1&amp;b=2">#12</a>' => 'Order #12',
            "Zo&euml;&#8217;s<br/>gift\r\n\0\u{202e}" => 'Zoë’s gift',
            'I <3 you, 1 &lt; 2' => 'I <3 you, 1 < 2',
            'Cut off <a href="https://sho' => 'Cut off',
            "Bad \xff byte" => 'Bad ? byte',
            str_repeat('é', 300) => str_repeat('é', 255),
        ];
        foreach ($notes as $html => $text) {
            $this->assertSame($text, (new OldTransaction('', 'credit', 1, 'USD', $html))->jsonSerialize()['note']);
        }
    }

    public function testLeavesOpenWhatWasNotRecorded()
    {
        $this->assertSame(
            ['at' => '2024-03-01T10:00:00Z', 'direction' => 'debit', 'amount' => '60', 'currency' => 'EUR'],
            array_slice((new OldTransaction('2024-03-01 10:00:00', 'Debit', -60, 'eur', ''))->jsonSerialize(), 0, 4),
        );
        $this->assertSame(
            ['at' => null, 'direction' => null, 'amount' => '0.3', 'currency' => 'XXX'],
            array_slice((new OldTransaction('0000-00-00 00:00:00', '', 0.1 + 0.2, '$', ''))->jsonSerialize(), 0, 4),
        );
    }
}
