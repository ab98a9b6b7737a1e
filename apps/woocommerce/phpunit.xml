<?xml version="1.0"?>
<phpunit bootstrap="autoload.php" cacheResult="false" failOnRisky="true" failOnWarning="true">
  <testsuite name="plugin">
    <directory>tests</directory>
  </testsuite>
</phpunit>
