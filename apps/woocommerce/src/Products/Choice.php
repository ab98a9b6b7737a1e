<?php

declare(strict_types=1);

namespace WalletLedger\Products;

use DateTimeImmutable;
use WalletLedger\Currency;

/** What a shopper has entered for one gift or top-up. */
final class Choice
{
    /** The wallet keeps this much of a message. */
    public const LONGEST_MESSAGE = 1000;

    /** The amount is in minor units. It is null for a variation, which has a price of its own. */
    public function __construct(
        public readonly string $kind,
        public readonly ?int $amount,
        public readonly string $recipient = '',
        public readonly string $message = '',
        public readonly string $date = '',
    ) {
    }

    /**
     * @param array<string, mixed> $fields `amount`, `recipient`, `message` and `date`, as they arrived.
     * @param ?Band $band Null if the shopper names no amount.
     */
    public static function read(
        array $fields,
        string $kind,
        ?Band $band,
        Currency $currency,
        string $today,
    ): self|FieldProblem {
        $amount = null;
        if ($band !== null) {
            $typed = self::amountIn($fields, $currency);
            $amount = $typed === null ? 0 : $band->clamp($typed);
            if ($amount === 0) {
                return FieldProblem::Amount;
            }
        }
        if ($kind !== CreditProduct::GIFT) {
            return new self($kind, $amount);
        }
        $recipient = self::textIn($fields, 'recipient');
        $message = self::textIn($fields, 'message');
        $date = self::textIn($fields, 'date');
        return match (true) {
            filter_var($recipient, FILTER_VALIDATE_EMAIL) === false => FieldProblem::Recipient,
            $message === null || mb_strlen($message) > self::LONGEST_MESSAGE => FieldProblem::Message,
            $date === null || ($date !== '' && !self::isDeliveryDate($date, $today)) => FieldProblem::Date,
            default => new self($kind, $amount, $recipient, $message, $date),
        };
    }

    /** The amount as it was typed, before any clamping. */
    public static function amountIn(array $fields, Currency $currency): ?int
    {
        $text = self::textIn($fields, 'amount') ?? '';
        $isExact = preg_match('/^\d{1,9}(?:\.(\d*?)0*)?$/D', $text, $parts) === 1
            && strlen($parts[1] ?? '') <= $currency->decimals;
        return $isExact ? $currency->toMinor($text) : null;
    }

    /** A year ahead at most, so that a mistyped year cannot hide a gift for good. */
    public static function lastDeliveryDate(string $today): string
    {
        return (new DateTimeImmutable($today))->modify('+1 year')->format('Y-m-d');
    }

    private static function isDeliveryDate(string $date, string $today): bool
    {
        $parsed = DateTimeImmutable::createFromFormat('!Y-m-d', $date);
        return $parsed !== false && $parsed->format('Y-m-d') === $date
            && $date >= $today && $date <= self::lastDeliveryDate($today);
    }

    /** Without control characters other than line feeds. Null for what is not text in UTF-8. */
    private static function textIn(array $fields, string $name): ?string
    {
        $value = $fields[$name] ?? '';
        $text = is_scalar($value) ? preg_replace('/[^\P{Cc}\n]/u', '', strtr((string) $value, "\t", ' ')) : null;
        return $text === null ? null : trim($text);
    }
}
