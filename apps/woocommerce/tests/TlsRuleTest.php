<?php

declare(strict_types=1);

namespace WalletLedger\Tests;

use PHPUnit\Framework\TestCase;
use WalletLedger\Pairing\TlsRule;

final class TlsRuleTest extends TestCase
{
    private const NAMES = [
        'inside' => ['10.0.0.7'],
        'outside' => ['203.0.113.7'],
        'both' => ['10.0.0.7', '203.0.113.7'],
    ];

    /** @dataProvider urls */
    public function testNeedsTlsUnlessTheHostIsPrivate($url, $isAllowed)
    {
        $this->assertSame($isAllowed, TlsRule::allows($url, fn ($name) => self::NAMES[$name] ?? false));
    }

    public static function urls()
    {
        return [
            ['https://outside', true],
            ['http://inside:3000', true],
            ['http://127.0.0.1:3000', true],
            ['http://172.31.255.255', true],
            ['http://[::1]:3000', true],
            ['http://[fd00::7]', true],
            ['http://172.32.0.1', false],
            ['http://[2001:db8::7]', false],
            ['http://[a00::7]', false],
            ['http://outside', false],
            ['http://both', false],
            ['http://unknown', false],
        ];
    }
}
