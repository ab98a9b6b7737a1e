const page = (body: string): string => `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Your wallet</title>
<body style="font: 1.1rem system-ui; margin: 20vh 1rem; text-align: center">${body}</body>
</html>`;

/** A form without an action posts to the page's own address, which holds the token. */
export const CONTINUE_PAGE = page(
  '<form method="post"><button autofocus style="font: inherit">Continue to your wallet</button></form>',
);

export const EXPIRED_PAGE = page(
  '<p>This link has expired or was used already. Please open your wallet from the shop again.</p>',
);
