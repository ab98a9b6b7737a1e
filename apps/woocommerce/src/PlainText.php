<?php

declare(strict_types=1);

namespace WalletLedger;

/** Puts what a person typed into a page so that it stays text. */
final class PlainText
{
    /** `esc_html` is not enough: it keeps typed entities, and WordPress runs shortcodes in what blocks print. */
    public static function toHtml(string $text): string
    {
        return strtr(htmlspecialchars($text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8'), ['[' => '&#x5B;']);
    }
}
