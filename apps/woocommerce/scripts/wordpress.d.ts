/** The scripts that WordPress loads for the page, as far as the plugin uses them. */
declare namespace wp {
  const element: typeof import('react');
  namespace i18n {
    function __(text: string, domain: 'wallet-ledger'): string;
    function sprintf(format: string, ...values: string[]): string;
  }
}
