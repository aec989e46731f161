// Asks whether what a form waits for has happened, and then sends the form. Without this, its button does the same.
for (const form of document.querySelectorAll('form.waiting')) {
  const ask = async () => {
    const body = new URLSearchParams([...new FormData(form), ['peek', '1']]);
    const status = await fetch(form.action, { method: 'POST', body }).then(
      (response) => response.status,
      () => 503,
    );
    if (status === 204 || status >= 500) setTimeout(ask, 2000);
    else form.submit();
  };
  setTimeout(ask, 2000);
}
