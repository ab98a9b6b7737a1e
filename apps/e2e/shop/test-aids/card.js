window.wc.wcBlocksRegistry.registerPaymentMethod({
  name: 'test_card',
  label: 'Card',
  ariaLabel: 'Card',
  content: window.wp.element.createElement('span'),
  edit: window.wp.element.createElement('span'),
  canMakePayment: () => true,
});
