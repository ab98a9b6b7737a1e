<?php

declare(strict_types=1);

namespace WalletLedger\MovingIn;

use JsonSerializable;

/** A row of the old plugin's history, in the form that the wallet takes. */
final class OldTransaction implements JsonSerializable
{
    /** How many of a customer's latest rows the wallet keeps. */
    public const KEPT = 200;
    private const LONGEST_NOTE = 255;

    /** @param string $utcTime As MySQL writes it. */
    public function __construct(
        private readonly string $utcTime,
        private readonly string $direction,
        private readonly float $amount,
        private readonly string $currency,
        private readonly string $html,
    ) {
    }

    public function jsonSerialize(): array
    {
        $direction = strtolower(trim($this->direction));
        $isDated = preg_match('/^[12]\d{3}-(?!00)\d\d-(?!00)\d\d \d\d:\d\d:\d\d$/', $this->utcTime);
        return [
            'at' => $isDated ? strtr($this->utcTime, ' ', 'T') . 'Z' : null,
            'direction' => in_array($direction, ['credit', 'debit'], true) ? $direction : null,
            'amount' => OldBalance::trimmed(number_format(abs($this->amount), 8, '.', '')),
            // XXX is ISO 4217's code for "no currency".
            'currency' => preg_match('/^\w{1,20}$/D', $this->currency) ? strtoupper($this->currency) : 'XXX',
            'note' => self::textOf($this->html),
        ];
    }

    /** `strip_tags` would take the rest of "I <3 you" for a tag. */
    private static function textOf(string $html): string
    {
        $spaced = preg_replace('~<(br|/p|/div|/li)\b[^<>]*>~i', ' ', mb_scrub($html, 'UTF-8'));
        $text = html_entity_decode(preg_replace('~</?[a-z][^<>]*(>|$)~i', '', $spaced), ENT_QUOTES | ENT_HTML5);
        $line = preg_replace('/[\s\p{Cc}\x{a0}\x{2028}-\x{202e}\x{2066}-\x{2069}]+/u', ' ', $text);
        return mb_substr(trim($line), 0, self::LONGEST_NOTE);
    }
}
