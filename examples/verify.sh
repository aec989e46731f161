#!/bin/sh
# Usage: verify.sh TOKEN STATE. For debugging: while it runs, other users of this machine can see the secret.
set -eu
sign() { printf 'sha256=%s' "$(printf %s "$1" | openssl dgst -sha256 -hmac "$SSO_SHARED_SECRET" -r | cut -c1-64)"; }

body=$(printf '{"token":"%s","client_id":"%s","state":"%s"}' "${1:?Give the token}" "$SSO_CLIENT_ID" "${2:?Give the state}")
answer=$(curl -sS "$IDP_URL/auth/sso/verify" -H "X-Signature-SHA256: $(sign "$body")" \
  --json "$body" --write-out '\n%header{x-signature-sha256}')

reply=$(printf %s "$answer" | head -n 1)
[ "$(printf %s "$answer" | tail -n 1)" = "$(sign "$reply")" ] || { echo "Refused or unsigned: $reply" >&2; exit 1; }
printf '%s\n' "$reply"
