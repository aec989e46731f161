CREATE TABLE "grants" (
	"user_id" text NOT NULL,
	"client_id" text NOT NULL,
	"expires_at" bigint NOT NULL,
	CONSTRAINT "grants_key" PRIMARY KEY("user_id","client_id")
);
CREATE TABLE "signing_keys" (
	"kid" text PRIMARY KEY NOT NULL,
	"sealed_key" text NOT NULL,
	"active_at" bigint NOT NULL
);
CREATE TABLE "access_tokens" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"sid" text NOT NULL,
	"code_hash" text NOT NULL,
	"scope" text NOT NULL,
	"expires_at" bigint NOT NULL,
	CONSTRAINT "access_tokens_codeHash_unique" UNIQUE("code_hash")
);
ALTER TABLE "users" ADD COLUMN "previous_subs" text;
ALTER TABLE "tokens" ADD COLUMN "oidc" text;
ALTER TABLE "clients" ADD COLUMN "owner" text;
ALTER TABLE "grants" ADD CONSTRAINT "grants_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "grants" ADD CONSTRAINT "grants_client_id_clients_id_fk" FOREIGN KEY ("client_id") REFERENCES "clients"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "access_tokens" ADD CONSTRAINT "access_tokens_sid_app_sessions_sid_fk" FOREIGN KEY ("sid") REFERENCES "app_sessions"("sid") ON DELETE cascade ON UPDATE no action;
CREATE INDEX "grants_client" ON "grants" USING btree ("client_id");
CREATE INDEX "access_tokens_sid" ON "access_tokens" USING btree ("sid");
CREATE INDEX "access_tokens_expiry" ON "access_tokens" USING btree ("expires_at");
CREATE INDEX "clients_owner" ON "clients" USING btree ("owner");
