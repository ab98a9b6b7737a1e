<?php

declare(strict_types=1);

spl_autoload_register(static function (string $class): void {
    [$vendor, $name] = explode('\\', $class, 2) + [1 => ''];
    $file = __DIR__ . '/src/' . strtr($name, '\\', '/') . '.php';
    if ($vendor === 'WalletLedger' && is_file($file)) {
        require $file;
    }
});
