import type { DeviceSignIn } from '@hallpass/client';
import { Page } from '@hallpass/web/pages/page.tsx';
import { Notice } from '@hallpass/web/pages/parts.tsx';
import { Waiting } from '@hallpass/web/pages/waiting.tsx';
import type { JSX } from 'preact';
import { encode } from 'uqr';

function QrCode({ text }: { text: string }): JSX.Element {
  const { data, size } = encode(text, { border: 4, ecc: 'M' });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg class="qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code" shape-rendering="crispEdges">
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}

export function QrPage({ id, device, notice }: { id: string; device: DeviceSignIn; notice?: string }): JSX.Element {
  return (
    <Page title="Scan with your phone">
      <Notice>{notice}</Notice>
      <QrCode text={device.verification_uri_complete} />
      <p class="muted">
        Approve if your phone shows the same code. Without a camera, open <strong>{device.verification_uri}</strong> and
        type it.
      </p>
      <p class="code">{device.user_code}</p>
      <Waiting action="/sso/qr/finish" hidden={{ id }} button="I have approved it" />
      <a href="/login">Log in another way</a>
    </Page>
  );
}
