<?php

declare(strict_types=1);

namespace WalletLedger;

use Throwable;

/** Runs every minute, and mends what a crash or an outage left half done. */
final class ScheduledJob
{
    public const HOOK = 'wallet_ledger_reconcile';
    public const GROUP = 'wallet-ledger';
    private const LAST_RUN = 'wallet_ledger_job_ran_at';

    public static function register(): void
    {
        add_action('action_scheduler_before_process_queue', self::ensureScheduled(...));
        self::add(static fn () => update_option(self::LAST_RUN, time(), false));
    }

    public static function lastRunAt(): ?int
    {
        return (int) get_option(self::LAST_RUN) ?: null;
    }

    /** A task that fails does not stop the others, and is tried again on the next run. */
    public static function add(callable $task): void
    {
        add_action(self::HOOK, static function () use ($task): void {
            try {
                $task();
            } catch (Throwable $error) {
                Log::warning('A scheduled task failed: ' . $error->getMessage());
            }
        });
    }

    public static function stop(): void
    {
        if (function_exists('as_unschedule_all_actions')) {
            as_unschedule_all_actions(self::HOOK);
        }
    }

    public static function ensureScheduled(): void
    {
        if (!as_has_scheduled_action(self::HOOK)) {
            as_schedule_recurring_action(time(), MINUTE_IN_SECONDS, self::HOOK, [], self::GROUP, true);
        }
    }
}
