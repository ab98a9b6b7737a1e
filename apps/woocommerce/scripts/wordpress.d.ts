/** The scripts that WordPress loads for the page, as far as the plugin uses them. */
declare namespace wp {
  const element: typeof import('react');
  /** TypeScript looks for the types of JSX in the namespace of its factory. */
  namespace JSX {
    type Element = import('react').JSX.Element;
    type ElementType = import('react').JSX.ElementType;
    type ElementChildrenAttribute = import('react').JSX.ElementChildrenAttribute;
    type IntrinsicElements = import('react').JSX.IntrinsicElements;
  }
  namespace i18n {
    function __(text: string, domain: 'wallet-ledger'): string;
    function sprintf(format: string, ...values: string[]): string;
  }
}
