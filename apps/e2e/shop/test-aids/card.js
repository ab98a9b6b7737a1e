for (const [name, label] of [
  ['test_card', 'Card'],
  ['test_redirect', 'Online banking'],
])
  window.wc.wcBlocksRegistry.registerPaymentMethod({
    name,
    label,
    ariaLabel: label,
    content: window.wp.element.createElement('span'),
    edit: window.wp.element.createElement('span'),
    canMakePayment: () => true,
  });
