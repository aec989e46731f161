export const SIGNED_IN_PAGE = ['after_sign_in', 'always', 'never'] as const;

/** An app that staff sign in to. */
export interface Client {
  name: string;
  redirectUris: string[];
  /** Newest first. */
  secrets: string[];
  requireState: boolean;
  signedInPage: (typeof SIGNED_IN_PAGE)[number];
}

/** Where a link to the app leads. */
export function homeOf(redirectUri: string): string {
  return `${new URL(redirectUri).origin}/`;
}
