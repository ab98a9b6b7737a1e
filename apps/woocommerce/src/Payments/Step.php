<?php

declare(strict_types=1);

namespace WalletLedger\Payments;

/** One thing to do so that the wallet's charge follows the order. */
enum Step
{
    /** Send the saved request again, to learn its outcome. */
    case Repeat;
    case Capture;
    case Void;
    /** Tell the wallet that the order is cancelled, which makes it give the payment back. */
    case ReportCancellation;
    /** Ask the wallet what has become of the charge. */
    case Refresh;
    /** Start a new attempt for a paid order whose hold is gone. */
    case ChargeAgain;
    case PutOnHold;
    case Waive;

    /** As long as WooCommerce keeps stock for an unpaid order by default. */
    public const PENDING_SECONDS = 3600;

    /**
     * Gives null when the two agree.
     *
     * @param bool $countsOnWallet Whether the order needs money from the wallet to be paid in full.
     */
    public static function next(?Attempt $attempt, Stage $stage, bool $countsOnWallet, int $now): ?self
    {
        $isDue = $stage === Stage::Paid && $countsOnWallet;
        return match ($attempt?->state) {
            AttemptState::Requested => self::Repeat,
            AttemptState::Held => self::forHold($attempt, $stage, $now),
            AttemptState::Captured => $stage === Stage::Cancelled ? self::ReportCancellation : null,
            AttemptState::Returning => $isDue ? self::Refresh : null,
            AttemptState::Refused => $isDue ? self::afterRefusal($attempt) : null,
            AttemptState::Voided, AttemptState::Lost, AttemptState::Missing, null => $isDue ? self::ChargeAgain : null,
            AttemptState::Waived => null,
        };
    }

    private static function forHold(Attempt $hold, Stage $stage, int $now): ?self
    {
        return match (true) {
            !$hold->isWanted => self::Void,
            $stage === Stage::Paid => self::Capture,
            // The request that holds a whole payment also marks the order paid, so that request has died.
            $hold->isInOrderTotal => self::Void,
            $stage === Stage::OnHold => null,
            $stage === Stage::Pending && $now < $hold->startedAt + self::PENDING_SECONDS => null,
            default => self::Void,
        };
    }

    private static function afterRefusal(Attempt $refused): self
    {
        if (!$refused->isWanted) {
            return self::ChargeAgain;
        }
        return $refused->isLastTry ? self::Waive : self::PutOnHold;
    }
}
