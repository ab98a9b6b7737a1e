/** Fills in the balance block and shortcode, whose HTML holds no amount so that pages can be cached. */

async function showBalance(): Promise<void> {
  const links = document.querySelectorAll<HTMLElement>('.wallet-ledger-balance');
  const source = links[0]?.dataset.source;
  // Guests have no balance, and asking for one would run PHP for every view of a cached page.
  if (!source || !document.body.classList.contains('logged-in')) return;
  const { text } = (await (await fetch(source)).json()) as { text: string | null };
  for (const link of links) {
    link.textContent = text;
    link.hidden = text === null;
  }
}

// This event also fires when the Back button restores a page, whose amount may be out of date.
addEventListener('pageshow', () => void showBalance());
